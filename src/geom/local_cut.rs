//! A small cut out of a long region, at the cost of the corners near it alone.

use clipper2_rust::{ClipType, FillRule, Path64, Paths64, Point64, boolean_op_64};

/// Fewer corners than this are quicker clipped than set aside.
const WORTH_SETTING_ASIDE: usize = 16;

/// Corners that follow one another, wholly to one side of the cut. A chord between its ends stands in for it.
struct Aside(Vec<Point64>);

pub(super) fn minus(region: &Paths64, cuts: &Paths64) -> Paths64 {
    let clip = |subject: &Paths64| boolean_op_64(ClipType::Difference, FillRule::NonZero, subject, cuts);
    let xs = || cuts.iter().flatten().map(|point| point.x);
    let ([outline], Some(least), Some(most)) = (&region[..], xs().min(), xs().max()) else { return clip(region) };
    if !outline.iter().any(|point| point.x >= least) || !outline.iter().any(|point| point.x <= most) {
        return clip(region);
    }
    let mut near = outline.clone();
    let asides = [set_aside(&mut near, |x| x < least), set_aside(&mut near, |x| x > most)];
    let mut left = clip(&vec![near]);
    if asides.iter().flatten().all(|aside| aside.put_back(&mut left)) { left } else { clip(region) }
}

/// `None` unless the corners that are `beyond` all follow one another: only then can the chord cross no other side.
fn set_aside(outline: &mut Path64, beyond: impl Fn(i64) -> bool) -> Option<Aside> {
    let count = outline.iter().filter(|point| beyond(point.x)).count();
    let before = |at: usize| outline[at.checked_sub(1).unwrap_or(outline.len() - 1)];
    let first = (0..outline.len()).find(|&at| beyond(outline[at].x) && !beyond(before(at).x))?;
    outline.rotate_left(first);
    if count < WORTH_SETTING_ASIDE || !outline[..count].iter().all(|point| beyond(point.x)) {
        return None;
    }
    let aside = Aside(outline[..count].to_vec());
    outline.drain(1..count - 1);
    Some(aside)
}

impl Aside {
    /// False if its chord is gone, as when that was in line with the next side.
    fn put_back(&self, paths: &mut Paths64) -> bool {
        let [from, between @ .., to] = &self.0[..] else { return false };
        paths.iter_mut().any(|path| {
            let at = (0..path.len()).find(|&at| path[at] == *from && path[(at + 1) % path.len()] == *to);
            at.map(|at| drop(path.splice(at + 1..at + 1, between.iter().copied()))).is_some()
        })
    }
}

#[cfg(test)]
mod tests {
    use glam::DVec2;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use crate::geom::Region;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 300, ..ProptestConfig::default() })]

        /// A rough tube with a face groove, so that some cuts have several runs of corners on one side, and some part it.
        #[test]
        fn it_leaves_what_clipping_the_whole_does(
            heights in prop::collection::vec((6..12, 0..3), 60),
            (x, y, width, groove) in (-3.0..62.0, -1.0..12.0, 0.1..4.0, 0.0..70.0),
        ) {
            let point = |x: usize, y: i32| DVec2::new(x as f64, y.into());
            let (outside, bore) = (heights.iter().enumerate().rev(), heights.iter().enumerate());
            let tube = Region::covering([bore.map(|(x, y)| point(x, y.1)).chain(outside.map(|(x, y)| point(x, y.0)))]);
            let tube = tube.minus(&Region::rectangle(DVec2::new(groove, 3.5), DVec2::new(70.0, 4.5)));
            let cut = [DVec2::new(x, y), DVec2::new(x + width, y + 0.3), DVec2::new(x + width / 2.0, 20.0)];
            let (quick, slow) = (tube.minus_polygons([cut]), tube.minus(&Region::covering([cut])));
            prop_assert_eq!(quick.pieces().len(), slow.pieces().len());
            prop_assert!(quick.minus(&slow).area() + slow.minus(&quick).area() < 1e-3);
            prop_assert!((quick.area() - slow.area()).abs() < 1e-3);
        }
    }
}

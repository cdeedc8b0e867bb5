//! Finds the line, circle, plane, cylinder, cone, sphere or torus that a spline really is.
//!
//! A fit is taken only if its largest error, not its mean, is under `SAME_POINT`.

use glam::{DMat2, DMat3, DVec2, DVec3};

use super::{Axis, Curve, Frame, Surface};
use crate::base::tolerance::SAME_POINT;

/// Past this radius, a circle through a few points says nothing.
const LARGEST_RADIUS: f64 = 1e5;

/// The line or circle through points that are given in order along it. Its parameter rises in that order.
pub(crate) fn curve(points: &[DVec3]) -> Option<Curve> {
    let (&first, &last) = (points.first()?, points.last()?);
    let line = (last - first).try_normalize().map(|direction| Curve::Line { origin: first, direction });
    let circle = || {
        let (a, b) = (points[points.len() / 3] - first, points[points.len() * 2 / 3] - first);
        let normal = a.cross(b);
        let to_centre =
            (b * a.length_squared() - a * b.length_squared()).cross(normal) / (2.0 * normal.length_squared());
        let radius = to_centre.length();
        (radius < LARGEST_RADIUS)
            .then(|| Curve::Circle { frame: Frame::new(first + to_centre, normal, -to_centre), radius })
    };
    let fits = |curve: &Curve| points.iter().all(|&p| curve.point(curve.parameter(p)).distance(p) < SAME_POINT / 2.0);
    line.filter(fits).or_else(|| circle().filter(fits))
}

/// The simplest analytic surface through these points, each with its unit normal, and through `others` too.
pub(crate) fn surface(samples: &[(DVec3, DVec3)], others: &[DVec3]) -> Option<Surface> {
    let fits = |surface: &Surface| {
        let on = |&point: &DVec3| surface.point(surface.parameters(point, None)).distance(point) < SAME_POINT;
        // A sliver lies within reach of many surfaces that face quite another way.
        let facing = |&(point, normal): &(DVec3, DVec3)| {
            surface.normal(surface.parameters(point, None)).dot(normal).abs() > 0.999
        };
        samples.iter().map(|sample| &sample.0).chain(others).all(on) && samples.iter().all(facing)
    };
    let middle = samples.iter().map(|sample| sample.0).sum::<DVec3>() / samples.len() as f64;
    let plane = Surface::Plane(Frame::along(middle, samples.iter().map(|sample| sample.1).sum()));
    let revolved = || {
        let axis = common_axis(samples, middle)?;
        let section: Vec<DVec2> = samples.iter().map(|sample| axis.section(sample.0)).collect();
        let candidates = [Some(cylinder(axis, &section)), cone(axis, &section), torus(axis, &section)];
        candidates.into_iter().flatten().find(fits)
    };
    Some(plane).filter(fits).or_else(|| sphere(samples, middle).filter(fits)).or_else(revolved)
}

/// All of a sphere's normals meet at its centre.
fn sphere(samples: &[(DVec3, DVec3)], middle: DVec3) -> Option<Surface> {
    let (mut matrix, mut sum) = (DMat3::ZERO, DVec3::ZERO);
    for &(point, normal) in samples {
        let across = DMat3::IDENTITY - outer(normal, normal);
        matrix += across;
        sum += across * (point - middle);
    }
    let centre = middle + matrix.try_inverse()? * sum;
    let radius = samples.iter().map(|sample| sample.0.distance(centre)).sum::<f64>() / samples.len() as f64;
    (radius < LARGEST_RADIUS).then(|| Surface::Sphere { frame: Frame::along(centre, DVec3::Z), radius })
}

/// The line that every normal meets. That is linear in the line's Plücker coordinates (Pottmann and Randrup).
fn common_axis(samples: &[(DVec3, DVec3)], middle: DVec3) -> Option<Axis> {
    let (mut normals, mut mixed, mut moments) = (DMat3::ZERO, DMat3::ZERO, DMat3::ZERO);
    for &(point, normal) in samples {
        let moment = (point - middle).cross(normal);
        normals += outer(normal, normal);
        mixed += outer(normal, moment);
        moments += outer(moment, moment);
    }
    // A cylinder's normals lie in one plane, so their matrix can't be inverted, and its axis is that plane's normal.
    let (flatness, flattest) = least_eigenvector(normals);
    let flat = flatness < 1e-9 * samples.len() as f64;
    let to_moment = -((if flat { normals + outer(flattest, flattest) } else { normals }).try_inverse()? * mixed);
    let direction = if flat { flattest } else { least_eigenvector(moments + mixed.transpose() * to_moment).1 };
    let point = middle + direction.cross(to_moment * direction);
    (point.distance(middle) < LARGEST_RADIUS).then_some(Axis { point, direction })
}

fn mean(points: &[DVec2]) -> DVec2 {
    points.iter().sum::<DVec2>() / points.len() as f64
}

fn cylinder(axis: Axis, section: &[DVec2]) -> Surface {
    Surface::Cylinder { frame: Frame::along(axis.point, axis.direction), radius: mean(section).y }
}

fn cone(axis: Axis, section: &[DVec2]) -> Option<Surface> {
    let middle = mean(section);
    let slope = section.iter().map(|&p| (p - middle).x * (p - middle).y).sum::<f64>()
        / section.iter().map(|&p| (p - middle).x.powi(2)).sum::<f64>();
    let frame = Frame::along(axis.point + axis.direction * middle.x, axis.direction * slope.signum());
    slope.is_normal().then(|| Surface::Cone { frame, radius: middle.y, half_angle: slope.abs().atan() })
}

fn torus(axis: Axis, section: &[DVec2]) -> Option<Surface> {
    let middle = mean(section);
    let (mut matrix, mut sum) = (DMat2::ZERO, DVec2::ZERO);
    for offset in section.iter().map(|&point| point - middle) {
        matrix += DMat2::from_cols(offset * offset.x, offset * offset.y);
        sum += offset * (offset.length_squared() / 2.0);
    }
    let centre = middle + matrix.try_inverse()? * sum;
    let minor = section.iter().map(|point| point.distance(centre)).sum::<f64>() / section.len() as f64;
    let frame = Frame::along(axis.point + axis.direction * centre.x, axis.direction);
    (minor < LARGEST_RADIUS).then_some(Surface::Torus { frame, major: centre.y, minor })
}

/// a bᵀ
fn outer(a: DVec3, b: DVec3) -> DMat3 {
    DMat3::from_cols(a * b.x, a * b.y, a * b.z)
}

/// The least eigenvalue of a symmetric matrix, with its vector, by Jacobi rotations.
fn least_eigenvector(mut matrix: DMat3) -> (f64, DVec3) {
    let mut vectors = DMat3::IDENTITY;
    for (p, q) in [(0, 1), (0, 2), (1, 2)].into_iter().cycle().take(24) {
        let (off, spread) = (matrix.col(p)[q], matrix.col(p)[p] - matrix.col(q)[q]);
        if off == 0.0 {
            continue;
        }
        let (sin, cos) = ((2.0 * off / spread).atan() / 2.0).sin_cos();
        let mut turn = DMat3::IDENTITY;
        *turn.col_mut(p) = DVec3::AXES[p] * cos + DVec3::AXES[q] * sin;
        *turn.col_mut(q) = DVec3::AXES[q] * cos - DVec3::AXES[p] * sin;
        matrix = turn.transpose() * matrix * turn;
        vectors *= turn;
    }
    let least = DVec3::new(matrix.x_axis.x, matrix.y_axis.y, matrix.z_axis.z).min_position();
    (matrix.col(least)[least], vectors.col(least))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_piece_of_each_analytic_surface_gives_that_surface_back() {
        let frame = Frame::along(DVec3::new(40.0, -7.0, 3.0), DVec3::new(1.0, 2.0, -2.0));
        for truth in [
            Surface::Plane(frame),
            Surface::Cylinder { frame, radius: 12.0 },
            Surface::Cone { frame, radius: 12.0, half_angle: 0.3 },
            Surface::Sphere { frame, radius: 12.0 },
            Surface::Torus { frame, major: 12.0, minor: 2.0 },
            Surface::Torus { frame, major: -3.0, minor: 20.0 },
        ] {
            let grid = (0..36).map(|i| DVec2::new(f64::from(i / 6), f64::from(i % 6)) * 0.15);
            let samples: Vec<_> = grid.map(|uv| (truth.point(uv), truth.normal(uv))).collect();
            assert!(surface(&samples, &[]).is_some_and(|found| found.coincides(&truth)), "{truth:?}");
        }
    }
}

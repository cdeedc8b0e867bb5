//! Finishes walls in climb, as deep at a pass as the tool allows, with an arc on and an arc off.

use super::area::{Area, Mark, Ring};
use super::clearing::{take_nearest, top};
use super::pass::{Pass, Role};
use super::router::Router;

pub(super) fn finish(router: &mut Router<'_, '_>, area: &mut Area) {
    let levels =
        area.levels(top(router, area), router.cutting.side_depth, |z, mark| (mark != Mark::Stair).then_some(z));
    area.survey(router.scene, router.cutter, &levels);
    for level in &levels {
        let mut rooms: Vec<&Ring> = area.room(router.scene, router.cutter, level.z).iter().collect();
        while let Some(room) = take_nearest(router, &mut rooms) {
            for path in &room.loops {
                router.cut_level(&Pass {
                    path,
                    z: level.z,
                    role: Role::Wall,
                    slack: 0.0,
                    room: Some(&room.region),
                    within: &level.within,
                });
            }
        }
    }
}

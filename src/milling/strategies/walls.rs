//! Finishes walls in climb, as deep at a pass as the tool allows, with an arc on and an arc off.

use super::clearing::top;
use crate::base::Story;
use crate::milling::paths::area::{Area, Level, Mark};
use crate::milling::paths::descent::{descend, toured};
use crate::milling::paths::pass::{Pass, Role};
use crate::milling::paths::router::Router;

pub(crate) fn finish(router: &mut Router<'_, '_>, area: &mut Area) {
    let levels =
        area.levels(top(router, area), router.cutting.side_depth, |z, mark| (mark != Mark::Stair).then_some(z));
    descend(router, area, &levels, Story::of("walls"), |router, Level { z, within }, room| {
        for path in toured(router, room) {
            router.cut_level(&Pass { path, z: *z, role: Role::Wall, slack: 0.0, room: Some(&room.region), within });
        }
    });
}

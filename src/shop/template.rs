//! The settings file that a new shop starts from.

use super::Units;

/// Where the two units differ, it has `{mm|inch}`.
const TEMPLATE: &str = include_str!("data/init.toml");

pub(crate) fn template(units: Units) -> String {
    let (mut text, mut rest) = (String::new(), TEMPLATE);
    while let Some((before, after)) = rest.split_once('|') {
        let (lead, metric) = before.rsplit_once('{').expect("each choice is in braces");
        let (imperial, tail) = after.split_once('}').expect("each choice is in braces");
        text.extend([lead, if units == Units::Mm { metric } else { imperial }]);
        rest = tail;
    }
    text + rest
}

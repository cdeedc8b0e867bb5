//! One setup's page, which is all that its operator needs: files, holding, zero, soft jaws, tools and operations.

use maud::{Markup, html};

use super::Column::{Figures, Words};
use super::drawing::drawings;
use super::{Sheet, facts, table};
use crate::job::{Machine, Rotary};
use crate::output::duration;
use crate::output::setup::{Conditions, Jaws, Operation, Setup, Tool};

impl Sheet<'_> {
    /// `index` counts from 0.
    pub(super) fn setup_page(&self, index: usize) -> Markup {
        let (setup, units) = (&self.plan.setups[index], self.plan.units);
        let blank = self.outcome.blank.as_ref().filter(|_| index == 0);
        let stock = self.plan.stock.as_ref().filter(|_| index == 0).map(|stock| stock.described(units));
        html! {
            section {
                h2 { (self.title()) ": setup " (index + 1) " of " (self.plan.setups.len()) ", " (setup.machine.name()) }
                div.printed { (self.alarms()) }
                (facts([
                    ("Program", format!("{} ({:.1} kB)", setup.files(), setup.bytes as f64 / 1e3)),
                    ("Post", self.plan.post.to_string()),
                    ("Work offset", setup.work_offset.clone().unwrap_or_default()),
                    ("Time", duration(setup.seconds)),
                    ("Material", self.outcome.material_in_full()),
                    ("Stock", stock.unwrap_or_else(|| format!("as setup {index} leaves it"))),
                ]))
                @if let Some((file, jaws)) = setup.jaws_program.as_ref().zip(setup.jaws.as_ref()) {
                    (self.soft_jaws(file, jaws))
                }
                @if let Some(file) = &setup.batch_program {
                    p {
                        "Once the first part is right, run " code { (file) }
                        @for file in &setup.further_batch_programs { ", then " code { (file) } }
                        " for the rest of the batch."
                        @if let Some((parts, size)) = setup.parts_per_sheet.zip(setup.batch_sheet) {
                            " That cuts " (parts) " from each sheet of " (self.plan.units.size(size))
                            ". Its header says how to hold that sheet."
                        }
                        @if let Some(parts) = setup.parts_per_bar { " It makes " (parts) " from each bar." }
                    }
                }
                h3 { "Holding and zero" }
                (self.steps(&setup.instructions))
                (drawings(&self.outcome.setups[index].setup, self.part, blank))
                (self.tools(setup))
                (self.operations(&setup.operations, &setup.rotary.iter().map(|own| own.axis).collect::<Vec<_>>()))
            }
        }
    }

    fn soft_jaws(&self, file: &str, jaws: &Jaws) -> Markup {
        let units = self.plan.units;
        let tool = |tool: &Tool| {
            let out = tool.stick_out.map(|out| format!(", {} out of its holder", units.length(out)));
            format!("Load T{}, {}{}. Touch off: {}.", tool.number, tool.name, out.unwrap_or_default(), tool.touch_off)
        };
        html! {
            div.jaws {
                h3 { "First, and once only: " (self.text(&jaws.purpose)) ", with " (file) " (" (duration(jaws.seconds)) ")" }
                ol {
                    @for own in &jaws.tools { li { (tool(own)) } }
                    @for step in &jaws.instructions { li { (self.text(step)) } }
                }
            }
        }
    }

    fn steps(&self, steps: &[String]) -> Markup {
        html! { ol { @for step in steps { li { (self.text(step)) } } } }
    }

    fn tools(&self, setup: &Setup) -> Markup {
        let units = self.plan.units;
        let shown = |length: Option<f64>| length.map(|length| units.number(length)).unwrap_or_default();
        let rows = setup.tools.iter().map(|tool| {
            let (station, touch_off) = (format!("T{}", tool.number), self.text(&tool.touch_off));
            [station, tool.name.clone(), touch_off, shown(tool.stick_out), shown(tool.lowest_z)]
        });
        let lowest = if setup.machine == Machine::Lathe { "Least Z" } else { "Lowest Z" };
        let [out, lowest] = ["Stick-out", lowest].map(|name| format!("{name}, {}", units.symbol()));
        table([Words("Tool"), Words("Name"), Words("Touch off"), Figures(&out), Figures(&lowest)], rows)
    }

    /// Operations that follow one another and differ only in their time share a row.
    fn operations(&self, operations: &[Operation], axes: &[char]) -> Markup {
        let units = self.plan.units;
        let cells = |operation: &Operation| {
            let measure = operation.measure.as_ref().map(|size| format!(". Stop, and measure {size}"));
            let angles = Rotary::LETTERS.into_iter().zip(operation.angles.unwrap_or_default());
            let angles = angles.filter(|(axis, _)| axes.contains(axis)).map(|(axis, angle)| format!(" {axis}{angle}"));
            let at = if axes.is_empty() { String::new() } else { format!(", at{}", angles.collect::<String>()) };
            let name = self.text(&format!("{}{at}{}", operation.name, measure.unwrap_or_default()));
            (name, format!("T{}", operation.tool), self.conditions(&operation.conditions))
        };
        let numbered: Vec<_> =
            (1_usize..).zip(operations).map(|(number, own)| (number, cells(own), own.seconds)).collect();
        let rows = numbered.chunk_by(|one, other| one.1 == other.1).map(|run| {
            let ((first, (name, tool, [speed, feed, cut, coolant]), _), last) = (run[0].clone(), run[run.len() - 1].0);
            let numbers = if first == last { first.to_string() } else { format!("{first}–{last}") };
            [numbers, name, tool, speed, feed, cut, coolant, duration(run.iter().map(|own| own.2).sum())]
        });
        let cut = format!("Cut, {}", units.symbol());
        let [number, tool, speed, feed, cut, coolant, time] =
            ["Op", "Tool", "Speed", "Usual feed", &cut, "Coolant", "Time"].map(Figures);
        table([number, Words("Operation"), tool, speed, feed, cut, coolant, time], rows)
    }

    fn conditions(&self, conditions: &Conditions) -> [String; 4] {
        let Conditions { rpm, surface_speed, feed, feed_per_rev, depth, width, coolant, .. } = *conditions;
        let units = self.plan.units;
        let speed = surface_speed.map(|speed| format!("{}, to ", units.surface_speed(speed))).unwrap_or_default();
        let feed = feed.map(|rate| units.feed(rate)).or(feed_per_rev.map(|step| units.feed_per_rev(step)));
        let cut: Vec<String> = depth.into_iter().chain(width).map(|size| units.number(size)).collect();
        let coolant = if coolant { "on" } else { "off" };
        [format!("{speed}{rpm} rpm"), feed.unwrap_or_default(), cut.join(" × "), coolant.to_owned()]
    }
}

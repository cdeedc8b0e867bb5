//! The quickest order that a precedence allows. Cutting takes as long in any order, so it is the one that changes
//! tools least.
//!
//! It never pays to put a tool away while it has work that is free to start. So a search need only choose the next
//! tool, breadth first, and orders that have done the same work are one state.

use std::collections::BTreeSet;

/// States kept at each depth. Up to this many, the answer is exact.
const WIDTH: usize = 512;

/// `after[task]` are the tasks that it waits for. `None` if they wait for one another.
pub(crate) fn quickest_order(tools: &[u32], after: &[Vec<usize>]) -> Option<Vec<usize>> {
    let mut states: Vec<(Vec<bool>, Vec<usize>)> = vec![(vec![false; tools.len()], Vec::new())];
    let mut seen = BTreeSet::new();
    loop {
        if let Some(finished) = states.iter().find(|state| state.1.len() == tools.len()) {
            return Some(finished.1.clone());
        }
        let mut next = Vec::new();
        for (done, order) in &states {
            let is_free = |done: &[bool], task: usize| !done[task] && after[task].iter().all(|&other| done[other]);
            let mut tried = BTreeSet::new();
            for tool in (0..tools.len()).filter(|&task| is_free(done, task)).map(|task| tools[task]) {
                if !tried.insert(tool) {
                    continue;
                }
                let (mut done, mut order) = (done.clone(), order.clone());
                while let Some(task) = (0..tools.len()).find(|&task| tools[task] == tool && is_free(&done, task)) {
                    done[task] = true;
                    order.push(task);
                }
                if seen.insert(done.clone()) {
                    next.push((done, order));
                }
            }
        }
        if next.len() > WIDTH {
            next.sort_by_key(|state| std::cmp::Reverse(state.1.len()));
            next.truncate(WIDTH);
        }
        states = Some(next).filter(|next| !next.is_empty())?;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn changes(order: &[usize], tools: &[u32]) -> usize {
        order.windows(2).filter(|pair| tools[pair[0]] != tools[pair[1]]).count()
    }

    fn least_by_enumeration(order: &mut Vec<usize>, tools: &[u32], after: &[Vec<usize>]) -> usize {
        let is_free = |task: &usize| !order.contains(task) && after[*task].iter().all(|other| order.contains(other));
        let free: Vec<usize> = (0..tools.len()).filter(is_free).collect();
        let tried = free.into_iter().map(|task| {
            order.push(task);
            let least = least_by_enumeration(order, tools, after);
            order.pop();
            least
        });
        tried.min().unwrap_or_else(|| changes(order, tools))
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 64, rng_seed: prop::test_runner::RngSeed::Fixed(5), ..ProptestConfig::default() })]

        #[test]
        fn it_is_as_quick_as_the_best_of_all_orders(tasks in prop::collection::vec((0..3u32, any::<u8>(), any::<u8>()), 1..8)) {
            let tools: Vec<u32> = tasks.iter().map(|task| task.0).collect();
            let marks = |(own, task): (usize, &(u32, u8, u8))| (0..own).filter(|other| (task.1 & task.2) >> other & 1 == 1).collect();
            let after: Vec<Vec<usize>> = tasks.iter().enumerate().map(marks).collect();
            let order = quickest_order(&tools, &after).unwrap();
            for (place, &task) in order.iter().enumerate() {
                prop_assert!(after[task].iter().all(|other| order[..place].contains(other)));
            }
            prop_assert_eq!(changes(&order, &tools), least_by_enumeration(&mut Vec::new(), &tools, &after));
        }
    }
}

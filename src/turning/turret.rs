//! Gives each tool one station for the whole job, so that the turret needn't be reloaded between setups.

use crate::job::Setup;

/// Where the job has more tools than stations, the setup's instructions say which to change.
pub(super) fn assign_stations(setups: &mut [Setup], stations: usize) {
    let mut turret: Vec<String> = Vec::new();
    for setup in setups {
        let needed: Vec<String> = setup.mounting.tools.iter().map(|tool| tool.name.clone()).collect();
        let mut numbers = Vec::new();
        for tool in &mut setup.mounting.tools {
            let spare = turret.iter().position(|name| !needed.contains(name)).filter(|_| turret.len() >= stations);
            let station = match (turret.iter().position(|name| *name == tool.name), spare) {
                (Some(loaded), _) => loaded,
                (None, Some(spare)) => {
                    let old = std::mem::replace(&mut turret[spare], tool.name.clone());
                    setup.instructions.push(format!("Reload T{}: take out {old}, and set {}.", spare + 1, tool.name));
                    spare
                }
                (None, None) => {
                    turret.push(tool.name.clone());
                    turret.len() - 1
                }
            };
            numbers.push((tool.number, station as u32 + 1));
            tool.number = station as u32 + 1;
        }
        for operation in &mut setup.operations {
            operation.tool = numbers.iter().find(|pair| pair.0 == operation.tool).map_or(operation.tool, |pair| pair.1);
        }
        setup.mounting.tools.sort_by_key(|tool| tool.number);
    }
}

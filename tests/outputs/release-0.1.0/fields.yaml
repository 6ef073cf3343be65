# Made with the program of commit bb50e85. See test_release.py.
inputs:
  - command: check configs/flux-map.yaml
    fields:
      .: [constraints, cycle, machine_notes, name, objectives, planned_evaluations, type, valid, variables, warnings]
      .cycle: [distance_m, duration_s, kind, mean_speed_km_per_h, notes, rows, top_speed_km_per_h]
      .variables: [choices, kind, max, min, name, start, step, unit]
  - command: check absent.yaml
    code: 2
    fields:
      .: [error]
  - command: init slotless
    fields:
      .: [problem, type]
  - command: describe
    fields:
      .: [cooling, drive, duty, metrics, optimizer, points, steel, types]
      .cooling: [choices, default, help, kind, max, min, name, required, unit, values]
      .drive: [choices, default, help, kind, max, min, name, required, unit, values]
      .duty: [choices, default, help, kind, max, min, name, required, unit, values]
      .metrics: [help, name, unit]
      .optimizer: [choices, default, help, kind, max, min, name, required, unit, values]
      .points: [choices, default, help, kind, max, min, name, required, unit, values]
      .steel: [choices, default, help, kind, max, min, name, required, unit, values]
      .types: [help, name]
  - command: describe slotless
    fields:
      .: [cooling, drive, duty, help, machine, metrics, optimizer, points, steel, type]
      .cooling: [choices, default, help, kind, max, min, name, required, unit, values]
      .drive: [choices, default, help, kind, max, min, name, required, unit, values]
      .duty: [choices, default, help, kind, max, min, name, required, unit, values]
      .machine: [choices, default, help, kind, max, min, name, required, unit, values]
      .metrics: [help, name, unit]
      .optimizer: [choices, default, help, kind, max, min, name, required, unit, values]
      .points: [choices, default, help, kind, max, min, name, required, unit, values]
      .steel: [choices, default, help, kind, max, min, name, required, unit, values]
  - command: describe slotless --drawing keys.svg
    fields:
      .: [drawing, type]
  - command: cycle
    fields:
      .: [cycles]
  - command: cycle nedc
    fields:
      .: [distance_m, duration_s, kind, mean_speed_km_per_h, notes, rows, top_speed_km_per_h]
  - command: material
    fields:
      .: [materials]
      .materials: [family, kind, name]
  - command: material M270-35A
    fields:
      .: [bh, density_kg_per_m3, eddy_coefficient, excess_coefficient, family, hysteresis_coefficient,
        hysteresis_exponent, kind, loss_fit_error_pct, losses, name, poisson_ratio, resistivity_ohm_m, source,
        specific_heat_J_per_kg_K, strength_MPa, thermal_conductivity_W_per_m_K, thickness_mm, youngs_modulus_GPa]
      .bh: [B_T, H_A_per_m]
      .losses: [B_T, frequency_Hz, loss_W_per_kg]
  - command: material N42UH
    fields:
      .: [at_temperature, density_kg_per_m3, family, kind, knee_coefficient_pct_per_K, knee_field_kA_per_m,
        max_temperature_degC, name, poisson_ratio, recoil_permeability, remanence_T, remanence_coefficient_pct_per_K,
        resistivity_ohm_m, source, specific_heat_J_per_kg_K, strength_MPa, thermal_conductivity_W_per_m_K,
        youngs_modulus_GPa]
      .at_temperature: [knee_field_kA_per_m, knee_flux_density_T, remanence_T, temperature_degC]
  - command: material copper
    fields:
      .: [density_kg_per_m3, family, kind, name, poisson_ratio, resistivity_coefficient_pct_per_K, resistivity_ohm_m,
        source, specific_heat_J_per_kg_K, strength_MPa, thermal_conductivity_W_per_m_K, youngs_modulus_GPa]
  - command: material titanium
    fields:
      .: [density_kg_per_m3, family, kind, name, poisson_ratio, resistivity_ohm_m, source, specific_heat_J_per_kg_K,
        strength_MPa, thermal_conductivity_W_per_m_K, youngs_modulus_GPa]
  - command: winding --slots 12 --poles 10 --layers 2
    fields:
      .: [coil_pitch, coils_per_phase, harmonics, layers, layout, max_parallel_paths, poles, slots,
        slots_per_pole_per_phase, winding_factor]
      .harmonics: [order, winding_factor]
  - command: barriers --slots 36 --poles 4 --barriers 2
    fields:
      .: [barriers, current_angle_deg, minima_deg, order]
  - command: barriers --slots 24 --poles 4 --barriers 2 --asymmetric
    fields:
      .: [barriers, cancelled_order, current_angle_deg, minima_deg, order, pairs]
      .pairs: [alternate_angles_deg, angles_deg, rank, residue_pct]
  - command: >-
      identify --poles 16 --slots 48 --harmonics configs/reference/axial-spoke-harmonics.csv --self-inductance 38
      --mutual-inductance -6.1 --resistance 13.1 --current 1.5 --out identified.yaml
    fields:
      .: [current_angle_deg, files, flux_Wb, harmonics, id_A, inductance_d_mH, inductance_q_less_d_mH, inductance_q_mH,
        iq_A, mean_mutual_inductance_mH, mean_self_inductance_mH, mean_torque_Nm, torque_Nm, torque_peak_to_peak_Nm,
        torque_waveform_Nm, traces]
      .harmonics: [cogging_Nm, flux_Wb, mutual_inductance_mH, order, self_inductance_mH]
designs:
  - command: evaluate configs/flux-map.yaml
    fields:
      .: [constraints, envelope, error_signal, feasible, metrics, name, outcome, variables]
      .constraints: [limit, margin, met, name, note, unit, value]
      .envelope: [magnet_temperature_degC, points, winding_temperature_degC]
      .envelope.points: [generating_torque_Nm, motoring_power_kW, motoring_torque_Nm, speed_rpm]
      .error_signal: [position_error_deg, signal_per_H]
      .metrics: [cogging_torque_Nm, conductor_mass_kg, core_mass_kg, cycle_braking_energy_J, cycle_efficiency_pct,
        cycle_electrical_energy_J, cycle_loss_J, cycle_loss_bearing_J, cycle_loss_circulating_J, cycle_loss_copper_ac_J,
        cycle_loss_copper_dc_J, cycle_loss_inverter_J, cycle_loss_magnet_J, cycle_loss_rotor_iron_J,
        cycle_loss_stator_iron_J, cycle_loss_windage_J, cycle_motoring_energy_J, drive_cycle_loss_J,
        electrical_frequency_Hz, inductance_dd_mH, inductance_dq_mH, inductance_qq_mH, injection_signal_per_H,
        line_current_rms_A, line_emf_V, magnet_mass_kg, magnet_temperature_degC, mass_kg, material_cost,
        mean_input_power_W, mean_loss_W, overload_ratio, peak_power_kW, peak_torque_Nm,
        peak_torque_per_inertia_Nm_per_kg_m2, phase_resistance_ohm, position_error_deg, power_factor,
        rotor_inertia_kg_m2, saliency, saliency_swing_pct, self_sensing_torque_Nm, stall_torque_Nm,
        torque_per_inertia_Nm_per_kg_m2, torque_ripple_pct, winding_temperature_degC]
      .variables: [duty.vehicle.gear_ratio, machine.stack_length_mm, machine.winding.turns]
  - command: evaluate configs/blower-slotless.yaml --set machine.fidelity=fast
    fields:
      .: [constraints, envelope, error_signal, feasible, metrics, name, outcome, variables]
      .constraints: [limit, margin, met, name, note, unit, value]
      .envelope: [magnet_temperature_degC, points, winding_temperature_degC]
      .envelope.points: [generating_torque_Nm, motoring_power_kW, motoring_torque_Nm, speed_rpm]
      .error_signal: [position_error_deg, signal_per_H]
      .metrics: [cogging_torque_Nm, conductor_mass_kg, core_mass_kg, critical_speed_rpm, current_density_A_per_mm2,
        cycle_braking_energy_J, cycle_efficiency_pct, cycle_electrical_energy_J, cycle_loss_J, cycle_loss_bearing_J,
        cycle_loss_circulating_J, cycle_loss_copper_ac_J, cycle_loss_copper_dc_J, cycle_loss_inverter_J,
        cycle_loss_magnet_J, cycle_loss_rotor_iron_J, cycle_loss_stator_iron_J, cycle_loss_windage_J,
        cycle_motoring_energy_J, demagnetized_fraction_pct, demagnetizing_field_kA_per_m, drive_cycle_loss_J,
        electrical_frequency_Hz, inductance_dd_mH, inductance_dq_mH, inductance_qq_mH, injection_signal_per_H,
        line_current_rms_A, line_emf_V, magnet_mass_kg, magnet_temperature_degC, mass_kg, material_cost,
        mean_input_power_W, mean_loss_W, overall_diameter_mm, overall_length_mm, overload_ratio, peak_power_kW,
        peak_torque_Nm, peak_torque_per_inertia_Nm_per_kg_m2, phase_resistance_ohm, position_error_deg, power_factor,
        ripple_current_rms_A, rotor_inertia_kg_m2, rotor_stress_MPa, rotor_stress_ratio_pct, saliency,
        saliency_swing_pct, self_sensing_torque_Nm, series_turns, short_circuit_current_peak_A,
        short_circuit_transient_peak_A, stall_torque_Nm, torque_constant_Nm_per_A, torque_per_inertia_Nm_per_kg_m2,
        torque_ripple_pct, torque_thd_pct, volume_L, winding_factor, winding_fill_pct, winding_temperature_degC,
        winding_thickness_mm, wire_diameter_mm, yoke_depth_mm, yoke_flux_density_T]
      .variables: [machine.magnet.diameter_mm, machine.sleeve.material, machine.stack_length_mm,
        machine.stator.yoke_depth_mm, machine.winding.strands, machine.winding.thickness_mm, machine.winding.turns,
        machine.winding.type, machine.winding.wire_gauge]
  - command: analyze configs/blower-slotless.yaml --speed 50000 --torque 0.002
    fields:
      .: [efficiency_pct, electrical_power_W, emf_harmonics, flux_d_Wb, flux_q_Wb, frequency_Hz, id_A, inductance_dd_mH,
        inductance_dq_mH, inductance_qq_mH, iq_A, line_emf_peak_V, line_emf_rms_V, line_voltage_rms_V, losses_W,
        magnet_temperature_degC, phase_current_rms_A, phase_emf_peak_V, phase_resistance_ohm, phase_voltage_rms_V,
        position_error_deg, power_factor, ripple_copper_loss_W, ripple_current_rms_A, shaft_power_W, shaft_torque_Nm,
        share_of_current_limit_pct, share_of_voltage_limit_pct, speed_rpm, torque_Nm, torque_harmonics,
        torque_peak_to_peak_Nm, torque_ripple_pct, torque_waveform_Nm, total_loss_W, winding_temperature_degC]
      .emf_harmonics: [of_fundamental_pct, order, phase_emf_peak_V]
      .losses_W: [bearing, circulating, copper_ac, copper_dc, magnet, rotor_iron, stator_iron, windage]
      .torque_harmonics: [of_mean_pct, order, torque_Nm]
  - command: analyze configs/quickstart.yaml --set machine.fidelity=fast --speed 3000 --iq 100
    fields:
      .: [efficiency_pct, electrical_power_W, emf_harmonics, flux_d_Wb, flux_q_Wb, frequency_Hz, id_A, inductance_dd_mH,
        inductance_dq_mH, inductance_qq_mH, iq_A, line_emf_peak_V, line_emf_rms_V, line_voltage_rms_V, losses_W,
        magnet_temperature_degC, phase_current_rms_A, phase_emf_peak_V, phase_resistance_ohm, phase_voltage_rms_V,
        position_error_deg, power_factor, radial_forces, shaft_power_W, shaft_torque_Nm, share_of_current_limit_pct,
        share_of_voltage_limit_pct, speed_rpm, torque_Nm, torque_harmonics, torque_peak_to_peak_Nm, torque_ripple_pct,
        torque_waveform_Nm, total_loss_W, winding_temperature_degC]
      .emf_harmonics: [of_fundamental_pct, order, phase_emf_peak_V]
      .losses_W: [bearing, circulating, copper_ac, copper_dc, magnet, rotor_iron, stator_iron, windage]
      .radial_forces: [frequency_Hz, pressure_kPa, space_order, time_order]
      .torque_harmonics: [of_mean_pct, order, torque_Nm]
  - command: analyze configs/quickstart.yaml --set machine.fidelity=fast --speed 3000
    fields:
      .: [cogging_torque_Nm, efficiency_pct, electrical_power_W, emf_harmonics, flux_d_Wb, flux_q_Wb, frequency_Hz,
        id_A, inductance_dd_mH, inductance_dq_mH, inductance_qq_mH, iq_A, line_emf_peak_V, line_emf_rms_V,
        line_voltage_rms_V, losses_W, magnet_temperature_degC, phase_current_rms_A, phase_emf_peak_V,
        phase_resistance_ohm, phase_voltage_rms_V, position_error_deg, power_factor, radial_forces, shaft_power_W,
        shaft_torque_Nm, share_of_current_limit_pct, share_of_voltage_limit_pct, speed_rpm, torque_Nm, torque_harmonics,
        torque_peak_to_peak_Nm, torque_ripple_pct, torque_waveform_Nm, total_loss_W, winding_temperature_degC]
      .emf_harmonics: [of_fundamental_pct, order, phase_emf_peak_V]
      .losses_W: [bearing, circulating, copper_ac, copper_dc, magnet, rotor_iron, stator_iron, windage]
      .radial_forces: [frequency_Hz, pressure_kPa, space_order, time_order]
      .torque_harmonics: [of_mean_pct, order, torque_Nm]
  - command: harmonics configs/blower-slotless.yaml --speed 50000 --torque 0.002 --order 1,7
    fields:
      .: [at_one_ampere, modulation_index, ripple_current_rms_A, sidebands]
      .at_one_ampere: [copper_loss_W, frequency_Hz, inductance_uH, order, rotor_loss_W, stator_loss_W]
      .sidebands: [carrier, copper_loss_W, current_peak_A, frequency_Hz, rotor_loss_W, sideband, stator_loss_W,
        voltage_peak_V]
  - command: export configs/flux-map.yaml --out map.mat
    fields:
      .: [files, format, highest_current_peak_A, magnet_temperature_degC]
  - command: export configs/quickstart.yaml --set machine.fidelity=fast --iq 100 --out field.vtk
    fields:
      .: [files, format, id_A, iq_A, magnet_temperature_degC, torque_Nm]
  - command: calibrate configs/reference/desm-prototype.yaml configs/reference/desm-heat-runs.csv --fit fin_area_ratio
    fields:
      .: [check_rms_K, check_rms_before_K, fit_rms_K, fit_rms_before_K, keys, residuals]
      .keys: [fitted, key, note, start, uncertainty_pct, unit]
      .residuals: [line, measured_degC, residual_K, residual_before_K, sensor, use]
  - command: >-
      torque-map configs/studies/high-speed-ripple.yaml --set machine.solver=analytical --set machine.fidelity=fast
      --steps 2 --out map.csv
    fields:
      .: [designs, map, solved]
runs:
  - command: >-
      optimize configs/flux-map.yaml --out one --set "optimizer={population: 4, generations: 1, islands: 1}"
      --report-designs 0
    fields:
      .: [elapsed_s, ended_early, evaluations, feasible_share_pct, front, front_size, generation, hypervolume, name,
        reference_point, run, stop_reason]
      .front: [cycle_loss_J, id, material_cost]
      .reference_point: [cycle_loss_J, material_cost]
  - command: >-
      optimize configs/flux-map.yaml --out two --seed 2 --set "optimizer={population: 4, generations: 1, islands: 1}"
      --report-designs 0
    fields:
      .: [elapsed_s, ended_early, evaluations, feasible_share_pct, front, front_size, generation, hypervolume, name,
        reference_point, run, stop_reason]
      .front: [cycle_loss_J, id, material_cost]
      .reference_point: [cycle_loss_J, material_cost]
  - command: status one
    fields:
      .: [elapsed_s, ended_early, evaluations, feasible_share_pct, front, front_size, generation, hypervolume, name,
        pending_evaluations, planned_evaluations, reference_point, run, state, stop_reason]
      .front: [cycle_loss_J, id, material_cost]
      .reference_point: [cycle_loss_J, material_cost]
  - command: merge one two --out both --report-designs 0
    fields:
      .: [elapsed_s, ended_early, evaluations, feasible_share_pct, front, front_size, generation, hypervolume, name,
        reference_point, run, runs, stop_reason]
      .front: [cycle_loss_J, id, material_cost]
      .reference_point: [cycle_loss_J, material_cost]
  - command: report one --designs 0
    fields:
      .: [designs, designs_with_pictures, knee, report]
  - command: compare one two
    fields:
      .: [at_equal_cycle_loss, at_equal_material_cost, report, runs, verdict, warnings, wins]
      .at_equal_cycle_loss: [cycle_loss_J, id, level_J, material_cost, run, wins]
      .at_equal_material_cost: [cycle_loss_J, id, level, material_cost, run, wins]
      .runs: [evaluations, front_size, name, run, type]
      .wins: [from, largest_lead_pct, largest_margin_pct, leaders, to, winner]
  - command: >-
      compare configs/flux-map.yaml --sweep "prices.copper=9,12 /kg" --evaluations 4 --seeds 2 --set
      "optimizer={population: 4, generations: 1, islands: 1}" --report-designs 0
    fields:
      .: [report, sweep, warnings]
      .sweep: [prices.copper=12 /kg, prices.copper=9 /kg]
      .sweep.prices.copper=12 /kg: [at_equal_cycle_loss, at_equal_material_cost, runs, verdict, wins]
      .sweep.prices.copper=12 /kg.at_equal_cycle_loss: [cycle_loss_J, id, level_J, material_cost, run, wins]
      .sweep.prices.copper=12 /kg.at_equal_material_cost: [cycle_loss_J, id, level, material_cost, run, wins]
      .sweep.prices.copper=12 /kg.runs: [evaluations, front_size, name, run, type]
      .sweep.prices.copper=12 /kg.wins: [from, largest_lead_pct, largest_margin_pct, leaders, to, winner]
      .sweep.prices.copper=9 /kg: [at_equal_cycle_loss, at_equal_material_cost, runs, verdict, wins]
      .sweep.prices.copper=9 /kg.at_equal_cycle_loss: [cycle_loss_J, id, level_J, material_cost, run, wins]
      .sweep.prices.copper=9 /kg.at_equal_material_cost: [cycle_loss_J, id, level, material_cost, run, wins]
      .sweep.prices.copper=9 /kg.runs: [evaluations, front_size, name, run, type]
      .sweep.prices.copper=9 /kg.wins: [from, largest_lead_pct, largest_margin_pct, leaders, to, winner]
  - command: sensitivity one --design 1 --samples 4 --tolerance stack_length=1mm
    fields:
      .: [chance_at_least_pct, chance_at_most_pct, chance_of_breaking_pct, effects, ended_early, evaluations, feasible,
        limits, name, objectives, robustness, samples, tolerances]
      .effects: [at_high, at_low, key, kind, 'on', unit]
      .limits: [chance_of_breaking_pct, margin, name, standard_deviation, unit, worst_at, worst_margin]
      .limits.worst_at: [machine.stack_length]
      .objectives: [name, nominal, standard_deviation, unit, worst, worst_at]
      .objectives.worst_at: [machine.stack_length]
      .robustness: [index, least, metric, most, neighbours, radius, unit]
      .tolerances: [distribution, key, plus_minus, unit]
  - command: >-
      optimize configs/flux-map.yaml --out none --set "constraints=[mass <= 1 kg]" --set "optimizer={population: 4,
      generations: 1, islands: 1}" --report-designs 0
    code: 3
    fields:
      .: [blocking_constraints, elapsed_s, ended_early, evaluations, feasible_share_pct, front, front_size, generation,
        hypervolume, name, nearest_miss, run, stop_reason]
      .blocking_constraints: [broken, broken_alone, checked, closest_value, limit, name, unit]
      .ended_early: [count, first_id, outcome, reason]
      .nearest_miss: [constraints, feasible, id, metrics, outcome, reason, variables]
      .nearest_miss.constraints: [limit, margin, met, name, note, unit, value]
      .nearest_miss.metrics: [conductor_mass_kg, core_mass_kg, electrical_frequency_Hz, magnet_mass_kg, mass_kg,
        material_cost, phase_resistance_ohm, rotor_inertia_kg_m2]
      .nearest_miss.variables: [duty.vehicle.gear_ratio, machine.stack_length_mm, machine.winding.turns]
  - command: status none
    fields:
      .: [blocking_constraints, elapsed_s, ended_early, evaluations, feasible_share_pct, front, front_size, generation,
        hypervolume, name, pending_evaluations, planned_evaluations, run, state, stop_reason]
      .blocking_constraints: [broken, broken_alone, checked, closest_value, limit, name, unit]
      .ended_early: [count, first_id, outcome, reason]
  - command: >-
      optimize configs/blower-slotless.yaml --out rechecked --set machine.fidelity=fast --set "optimizer={population:
      4, generations: 0, islands: 1, recheck: {fidelity: standard, designs: 2}}" --report-designs 0
    fields:
      .: [elapsed_s, ended_early, evaluations, feasible_share_pct, fidelity, front, front_size, generation, hypervolume,
        name, recheck, reference_point, run, stop_reason]
      .ended_early: [count, first_id, outcome, reason]
      .front: [cycle_electrical_energy_J, id, material_cost]
      .recheck: [evaluated, feasible, tightened]
      .reference_point: [cycle_electrical_energy_J, material_cost]
machine types:
  - command: evaluate configs/compare/ipm.yaml --set machine.fidelity=fast
    fields:
      .: [constraints, envelope, error_signal, feasible, metrics, name, outcome, variables]
      .constraints: [limit, margin, met, name, note, unit, value]
      .envelope: [magnet_temperature_degC, points, winding_temperature_degC]
      .envelope.points: [generating_torque_Nm, motoring_power_kW, motoring_torque_Nm, speed_rpm]
      .error_signal: [position_error_deg, signal_per_H]
      .metrics: [cogging_torque_Nm, conductor_mass_kg, core_mass_kg, current_density_A_per_mm2, cycle_braking_energy_J,
        cycle_efficiency_pct, cycle_electrical_energy_J, cycle_loss_J, cycle_loss_bearing_J, cycle_loss_circulating_J,
        cycle_loss_copper_ac_J, cycle_loss_copper_dc_J, cycle_loss_inverter_J, cycle_loss_magnet_J,
        cycle_loss_rotor_iron_J, cycle_loss_stator_iron_J, cycle_loss_windage_J, cycle_motoring_energy_J,
        demagnetized_fraction_pct, demagnetizing_field_kA_per_m, drive_cycle_loss_J, electrical_frequency_Hz,
        inductance_dd_mH, inductance_dq_mH, inductance_qq_mH, injection_signal_per_H, line_current_rms_A, line_emf_V,
        magnet_mass_kg, magnet_temperature_degC, mass_kg, material_cost, mean_input_power_W, mean_loss_W,
        overall_diameter_mm, overall_length_mm, overload_ratio, peak_power_kW, peak_torque_Nm,
        peak_torque_per_inertia_Nm_per_kg_m2, phase_resistance_ohm, position_error_deg, power_factor,
        ripple_current_rms_A, rotor_inertia_kg_m2, rotor_stress_MPa, rotor_stress_ratio_pct, saliency,
        saliency_swing_pct, self_sensing_torque_Nm, series_turns, short_circuit_current_peak_A,
        short_circuit_transient_peak_A, slot_area_mm2, slot_depth_mm, stall_torque_Nm, torque_per_inertia_Nm_per_kg_m2,
        torque_ripple_pct, torque_thd_pct, volume_L, winding_factor, winding_temperature_degC]
      .variables: [gear, machine.magnet.thickness_mm, machine.outer_diameter_mm, machine.poles,
        machine.rotor.bridge_thickness_mm, machine.rotor.pole_arc, machine.rotor.v_angle_deg, machine.stack_length_mm,
        machine.winding.turns_per_coil, split_ratio, tooth_share, yoke_share]
  - command: evaluate configs/compare/spm.yaml --set machine.fidelity=fast
    fields:
      .: [constraints, envelope, error_signal, feasible, metrics, name, outcome, variables]
      .constraints: [limit, margin, met, name, note, unit, value]
      .envelope: [magnet_temperature_degC, points, winding_temperature_degC]
      .envelope.points: [generating_torque_Nm, motoring_power_kW, motoring_torque_Nm, speed_rpm]
      .error_signal: [position_error_deg, signal_per_H]
      .metrics: [cogging_torque_Nm, conductor_mass_kg, core_mass_kg, current_density_A_per_mm2, cycle_braking_energy_J,
        cycle_efficiency_pct, cycle_electrical_energy_J, cycle_loss_J, cycle_loss_bearing_J, cycle_loss_circulating_J,
        cycle_loss_copper_ac_J, cycle_loss_copper_dc_J, cycle_loss_inverter_J, cycle_loss_magnet_J,
        cycle_loss_rotor_iron_J, cycle_loss_stator_iron_J, cycle_loss_windage_J, cycle_motoring_energy_J,
        demagnetized_fraction_pct, demagnetizing_field_kA_per_m, drive_cycle_loss_J, electrical_frequency_Hz,
        inductance_dd_mH, inductance_dq_mH, inductance_qq_mH, injection_signal_per_H, line_current_rms_A, line_emf_V,
        magnet_mass_kg, magnet_temperature_degC, mass_kg, material_cost, mean_input_power_W, mean_loss_W,
        overall_diameter_mm, overall_length_mm, overload_ratio, peak_power_kW, peak_torque_Nm,
        peak_torque_per_inertia_Nm_per_kg_m2, phase_resistance_ohm, position_error_deg, power_factor,
        ripple_current_rms_A, rotor_inertia_kg_m2, rotor_stress_MPa, rotor_stress_ratio_pct, saliency,
        saliency_swing_pct, self_sensing_torque_Nm, series_turns, short_circuit_current_peak_A,
        short_circuit_transient_peak_A, slot_area_mm2, slot_depth_mm, stall_torque_Nm, torque_per_inertia_Nm_per_kg_m2,
        torque_ripple_pct, torque_thd_pct, volume_L, winding_factor, winding_temperature_degC]
      .variables: [gear, machine.magnet.thickness_mm, machine.outer_diameter_mm, machine.poles, machine.rotor.pole_arc,
        machine.sleeve.thickness_mm, machine.slot.tip_depth_mm, machine.stack_length_mm, machine.winding.turns_per_coil,
        split_ratio, tooth_share, yoke_share]
  - command: evaluate configs/compare/reluctance.yaml --set machine.fidelity=fast
    fields:
      .: [constraints, envelope, error_signal, feasible, metrics, name, outcome, variables]
      .constraints: [limit, margin, met, name, note, unit, value]
      .envelope: [magnet_temperature_degC, points, winding_temperature_degC]
      .envelope.points: [generating_torque_Nm, motoring_power_kW, motoring_torque_Nm, speed_rpm]
      .error_signal: [position_error_deg, signal_per_H]
      .metrics: [cogging_torque_Nm, conductor_mass_kg, core_mass_kg, current_density_A_per_mm2, cycle_braking_energy_J,
        cycle_efficiency_pct, cycle_electrical_energy_J, cycle_loss_J, cycle_loss_bearing_J, cycle_loss_circulating_J,
        cycle_loss_copper_ac_J, cycle_loss_copper_dc_J, cycle_loss_inverter_J, cycle_loss_magnet_J,
        cycle_loss_rotor_iron_J, cycle_loss_stator_iron_J, cycle_loss_windage_J, cycle_motoring_energy_J,
        demagnetized_fraction_pct, demagnetizing_field_kA_per_m, drive_cycle_loss_J, electrical_frequency_Hz,
        inductance_dd_mH, inductance_dq_mH, inductance_qq_mH, injection_signal_per_H, line_current_rms_A, line_emf_V,
        magnet_mass_kg, magnet_temperature_degC, mass_kg, material_cost, mean_input_power_W, mean_loss_W,
        overall_diameter_mm, overall_length_mm, overload_ratio, peak_power_kW, peak_torque_Nm,
        peak_torque_per_inertia_Nm_per_kg_m2, phase_resistance_ohm, position_error_deg, power_factor,
        ripple_current_rms_A, rotor_inertia_kg_m2, rotor_stress_MPa, rotor_stress_ratio_pct, saliency,
        saliency_swing_pct, self_sensing_torque_Nm, series_turns, short_circuit_current_peak_A,
        short_circuit_transient_peak_A, slot_area_mm2, slot_depth_mm, stall_torque_Nm, torque_per_inertia_Nm_per_kg_m2,
        torque_ripple_pct, torque_thd_pct, volume_L, widest_radial_rib_mm, winding_factor, winding_temperature_degC]
      .variables: [gear, machine.magnet.arm_fill, machine.outer_diameter_mm, machine.poles,
        machine.rotor.barrier_1.angle_deg, machine.rotor.end_ratio, machine.rotor.insulation_ratio,
        machine.rotor.rib_stress_MPa, machine.rotor.tangential_rib_mm, machine.stack_length_mm,
        machine.winding.turns_per_coil, split_ratio, tooth_share, yoke_share]
  - command: evaluate configs/compare/axial-flux.yaml --set machine.fidelity=fast
    fields:
      .: [constraints, envelope, error_signal, feasible, metrics, name, outcome, variables]
      .constraints: [limit, margin, met, name, note, unit, value]
      .envelope: [magnet_temperature_degC, points, winding_temperature_degC]
      .envelope.points: [generating_torque_Nm, motoring_power_kW, motoring_torque_Nm, speed_rpm]
      .error_signal: [position_error_deg, signal_per_H]
      .metrics: [active_height_mm, active_mass_kg, axial_pull_N, cogging_torque_Nm, conductor_mass_kg,
        conductors_per_length_per_m, core_mass_kg, current_density_A_per_mm2, cycle_braking_energy_J,
        cycle_efficiency_pct, cycle_electrical_energy_J, cycle_loss_J, cycle_loss_bearing_J, cycle_loss_circulating_J,
        cycle_loss_copper_ac_J, cycle_loss_copper_dc_J, cycle_loss_inverter_J, cycle_loss_magnet_J,
        cycle_loss_rotor_iron_J, cycle_loss_stator_iron_J, cycle_loss_windage_J, cycle_motoring_energy_J,
        demagnetized_fraction_pct, demagnetizing_field_kA_per_m, disc_deflection_mm, drive_cycle_loss_J,
        edge_flux_ratio, electrical_frequency_Hz, gap_closure_pct, gap_flux_density_T, inductance_dd_mH,
        inductance_dq_mH, inductance_qq_mH, injection_signal_per_H, inner_end_fill_pct, line_current_rms_A, line_emf_V,
        magnet_flux_density_T, magnet_height_mm, magnet_mass_kg, magnet_temperature_degC, mass_kg, material_cost,
        mean_input_power_W, mean_loss_W, overall_diameter_mm, overall_length_mm, overload_ratio, peak_power_kW,
        peak_torque_Nm, peak_torque_per_inertia_Nm_per_kg_m2, phase_resistance_ohm, position_error_deg, power_factor,
        ripple_current_rms_A, rotor_inertia_kg_m2, rotor_stress_MPa, rotor_stress_ratio_pct, saliency,
        saliency_swing_pct, self_sensing_torque_Nm, series_turns, short_circuit_current_peak_A,
        short_circuit_transient_peak_A, slot_area_mm2, stall_torque_Nm, tooth_flux_density_T,
        torque_per_inertia_Nm_per_kg_m2, torque_ripple_pct, torque_thd_pct, volume_L, winding_factor,
        winding_temperature_degC, yoke_flux_density_T]
      .variables: [bore_share, gear, machine.magnet.height_mm, machine.outer_diameter_mm, machine.poles,
        machine.rotor.pole_arc, machine.rotor.yoke_depth_mm, machine.sleeve.thickness_mm, machine.slot.depth_mm,
        machine.winding.turns_per_coil, slot_share, yoke_share]
  - command: evaluate configs/compare/flux-switching.yaml --set machine.fidelity=fast
    fields:
      .: [constraints, envelope, error_signal, feasible, metrics, name, outcome, variables]
      .constraints: [limit, margin, met, name, note, unit, value]
      .envelope: [magnet_temperature_degC, points, winding_temperature_degC]
      .envelope.points: [generating_torque_Nm, motoring_power_kW, motoring_torque_Nm, speed_rpm]
      .error_signal: [position_error_deg, signal_per_H]
      .metrics: [cogging_torque_Nm, conductor_mass_kg, core_mass_kg, current_density_A_per_mm2, cycle_braking_energy_J,
        cycle_efficiency_pct, cycle_electrical_energy_J, cycle_loss_J, cycle_loss_bearing_J, cycle_loss_circulating_J,
        cycle_loss_copper_ac_J, cycle_loss_copper_dc_J, cycle_loss_inverter_J, cycle_loss_magnet_J,
        cycle_loss_rotor_iron_J, cycle_loss_stator_iron_J, cycle_loss_windage_J, cycle_motoring_energy_J,
        demagnetized_fraction_pct, demagnetizing_field_kA_per_m, drive_cycle_loss_J, electrical_frequency_Hz,
        end_flux_factor, inductance_dd_mH, inductance_dq_mH, inductance_qq_mH, injection_signal_per_H,
        line_current_rms_A, line_emf_V, magnet_mass_kg, magnet_temperature_degC, mass_kg, material_cost,
        mean_input_power_W, mean_loss_W, overall_diameter_mm, overall_length_mm, overload_ratio, peak_power_kW,
        peak_torque_Nm, peak_torque_per_inertia_Nm_per_kg_m2, phase_resistance_ohm, position_error_deg, power_factor,
        ripple_current_rms_A, rotor_inertia_kg_m2, rotor_stress_MPa, rotor_stress_ratio_pct, saliency,
        saliency_swing_pct, self_sensing_torque_Nm, series_turns, short_circuit_current_peak_A,
        short_circuit_transient_peak_A, slot_area_mm2, slot_depth_mm, stall_torque_Nm, tooth_flux_density_T,
        torque_per_inertia_Nm_per_kg_m2, torque_ripple_pct, torque_thd_pct, volume_L, winding_factor,
        winding_temperature_degC]
      .variables: [gear, machine.magnet.recess_mm, machine.outer_diameter_mm, machine.rotor.teeth,
        machine.rotor.tooth_ratio, machine.slot.tip_depth_mm, machine.stack_length_mm, machine.stator.tooth_ratio,
        machine.winding.turns_per_coil, split_ratio, yoke_share]
  - command: evaluate configs/compare/double-excitation.yaml --set machine.fidelity=fast
    fields:
      .: [constraints, envelope, error_signal, feasible, metrics, name, outcome, variables]
      .constraints: [limit, margin, met, name, note, unit, value]
      .envelope: [magnet_temperature_degC, points, winding_temperature_degC]
      .envelope.points: [generating_torque_Nm, motoring_power_kW, motoring_torque_Nm, speed_rpm]
      .error_signal: [position_error_deg, signal_per_H]
      .metrics: [cogging_torque_Nm, conductor_mass_kg, core_mass_kg, current_density_A_per_mm2, cycle_braking_energy_J,
        cycle_efficiency_pct, cycle_electrical_energy_J, cycle_loss_J, cycle_loss_bearing_J, cycle_loss_chopper_J,
        cycle_loss_circulating_J, cycle_loss_copper_ac_J, cycle_loss_copper_dc_J, cycle_loss_field_copper_J,
        cycle_loss_inverter_J, cycle_loss_magnet_J, cycle_loss_rotor_iron_J, cycle_loss_stator_iron_J,
        cycle_loss_windage_J, cycle_motoring_energy_J, demagnetized_fraction_pct, demagnetizing_field_kA_per_m,
        drive_cycle_loss_J, electrical_frequency_Hz, field_resistance_ohm, field_winding_temperature_degC,
        highest_field_current_A, inductance_dd_mH, inductance_dq_mH, inductance_qq_mH, injection_signal_per_H,
        line_current_rms_A, line_emf_V, magnet_mass_kg, magnet_temperature_degC, mass_kg, material_cost,
        mean_input_power_W, mean_loss_W, overall_diameter_mm, overall_length_mm, overload_ratio, peak_power_kW,
        peak_torque_Nm, peak_torque_per_inertia_Nm_per_kg_m2, phase_resistance_ohm, position_error_deg, power_factor,
        ripple_current_rms_A, rotor_inertia_kg_m2, rotor_stress_MPa, rotor_stress_ratio_pct, saliency,
        saliency_swing_pct, self_sensing_torque_Nm, series_turns, short_circuit_current_peak_A,
        short_circuit_transient_peak_A, slot_area_mm2, slot_depth_mm, stall_torque_Nm, torque_per_inertia_Nm_per_kg_m2,
        torque_ripple_pct, torque_thd_pct, volume_L, winding_factor, winding_temperature_degC]
      .variables: [gear, machine.field.height_mm, machine.outer_diameter_mm, machine.outer_yoke.thickness_mm,
        machine.poles, machine.rotor.tip_depth_mm, machine.stack_length_mm, machine.winding.turns_per_coil, split_ratio,
        spoke_depth, spoke_share, tooth_share, yoke_share]

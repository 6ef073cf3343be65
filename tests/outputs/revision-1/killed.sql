PRAGMA application_id = 1181513798;
PRAGMA user_version = 1;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE run (key TEXT PRIMARY KEY, value);
INSERT INTO run VALUES('algorithm','hybrid');
INSERT INTO run VALUES('islands',1);
INSERT INTO run VALUES('population',2);
INSERT INTO run VALUES('seed',1);
INSERT INTO run VALUES('screening','true');
INSERT INTO run VALUES('migration.topology','ring');
INSERT INTO run VALUES('migration.rate',0.17000000000000001221);
INSERT INTO run VALUES('migration.interval',3);
INSERT INTO run VALUES('grid_levels',5);
INSERT INTO run VALUES('reference_point','');
INSERT INTO run VALUES('generations',2);
INSERT INTO run VALUES('problem_name','fan');
INSERT INTO run VALUES('fidelity','fast');
INSERT INTO run VALUES('recheck.fidelity','');
CREATE TABLE documents (name TEXT PRIMARY KEY, text TEXT NOT NULL);
INSERT INTO documents VALUES('defaults.yaml','cooling.contact_gap: 0.03 mm
cooling.coolant_temperature: 40 degC
cooling.emissivity: 0.85
cooling.fin_area_ratio: 2.5
cooling.impregnation_conductivity: 0.2 W/(m K)
cooling.liner_conductivity: 0.15 W/(m K)
cooling.type: natural
drive.choke_inductance: 0 uH
drive.modulation: space_vector
drive.switching_time: 0.25 us
drive.threshold_voltage: 0.8 V
drive.voltage_utilization: 0.95
duty.demagnetization_current: drive_limit
duty.min_temperature: -20 degC
duty.overspeed: 1.2
duty.points.point_1.continuous: false
duty.stall_temperature: 140 degC
duty.vehicle.air_density: 1.2 kg/m3
duty.vehicle.gear_efficiency: 0.97
duty.vehicle.regeneration_share: 1
duty.vehicle.wheel_inertia: 0 kg m2
machine.bearing_diameter: 0.35 * bore_diameter
machine.build_factor: 1.5
machine.inner_diameter: max(0.35, 1 - 5 / poles) * bore_diameter
machine.magnet.axial_segments: 1
machine.magnet.edge_drop: 0 mm
machine.magnet.end_correction: true
machine.magnet.magnetization: parallel
machine.magnet.material: N42UH
machine.magnet.remanence_factor: 1
machine.magnet.shape: arc
machine.magnet.width_segments: 1
machine.rotor.pole_arc: 0.8
machine.rotor.position: inner
machine.skew.angle: 0 deg
machine.skew.steps: 0
machine.sleeve.material: carbon_fiber
machine.sleeve.thickness: 0 mm
machine.slot.bottom: flat
machine.slot.liner_thickness: 0.25 mm
machine.slot.opening: semi_closed
machine.slot.opening_width: 0.2 * pi * bore_diameter / slots
machine.slot.shape: parallel_teeth
machine.slot.taper_depth: 0.06 * pi * bore_diameter / slots
machine.slot.tip_depth: 0.08 * pi * bore_diameter / slots
machine.stacking_factor: 0.96
machine.stator.tooth_width: 0.55 * pi * bore_diameter / slots
machine.stator.yoke_depth: min(1.1 / poles, 0.14) * bore_diameter
machine.steel: M270-35A
machine.winding.conductor: copper
machine.winding.connection: star
machine.winding.fill_factor: 0.45
machine.winding.parallel_paths: 1
machine.winding.strand_diameter: 0.8 mm
');
INSERT INTO documents VALUES('materials.yaml','steels:
  - name: M270-35A
    family: steel
    source: "Fitted to: Cogent Power brochure (2002). B within 0.2 % from 1 to 1.8 T; loss within 7.0 % rms from 50 to 1000 Hz, and 3.4 % at the held-out 200 Hz. Assumed: saturation, yield strength, thermal and elastic figures."
    density: 7600
    resistivity: 5.2e-07
    thermal_conductivity: 25
    specific_heat: 460
    youngs_modulus: 200000000000
    poisson_ratio: 0.3
    strength: 450000000
    thickness: 0.00035
    hysteresis_coefficient: 0.011841
    hysteresis_exponent: 2.3448
    eddy_coefficient: 2.6065e-05
    excess_coefficient: 0.001106
    loss_error: 0.07
    curve:
      - polarization: 1.218
        knee_field: 116.36
        sharpness: 2.9054
      - polarization: 0.29844
        knee_field: 491.67
        sharpness: 1.0302
      - polarization: 0.47381
        knee_field: 16243
        sharpness: 2.5774
magnets:
  - name: N42UH
    family: ndfeb
    source: "SyR-e''s material library; knee fitted within 0.00 T from 60 to 180 degC. Assumed: thermal and mechanical figures."
    density: 7600
    resistivity: 1.4e-06
    thermal_conductivity: 8
    specific_heat: 450
    youngs_modulus: 160000000000
    poisson_ratio: 0.24
    strength: 80000000
    remanence: 1.31
    remanence_coefficient: -0.0012
    recoil_permeability: 1.052
    knee_field: 1990000
    knee_coefficient: -0.0051
    max_temperature: 453.15
conductors:
  - name: copper
    family: copper
    source: "Annealed copper, 100 % IACS (58 MS/m). Assumed: thermal and mechanical figures."
    density: 8890
    resistivity: 1.724137931034483e-08
    thermal_conductivity: 390
    specific_heat: 385
    youngs_modulus: 117000000000
    poisson_ratio: 0.34
    strength: 70000000
    resistivity_coefficient: 0.00393
sleeves:
  - name: carbon_fiber
    family: carbon_fiber
    source: "Assumed: typical of hoop-wound carbon fibre in epoxy, 60 % by volume, conducting across the fibres."
    density: 1580
    resistivity: 0.01
    thermal_conductivity: 0.8
    specific_heat: 950
    youngs_modulus: 140000000000
    poisson_ratio: 0.3
    strength: 2000000000
');
INSERT INTO documents VALUES('problem.yaml','name: fan
machine:
  type: spm
  fidelity: fast
  slots: 18
  poles: 10
  outer_diameter: 120 mm
  bore_diameter: 70 mm
  air_gap: 1.2 mm
  stack_length:
    min: 40 mm
    max: 80 mm
  winding:
    turns_per_coil: 12
  magnet:
    thickness:
      min: 3 mm
      max: 5 mm
drive:
  dc_voltage: 300 V
  max_current: 20 A rms
duty:
  points:
    - torque: 3 Nm
      speed: 2000 rpm
      weight: 1
objectives:
  - minimize mean_loss
  - minimize mass
optimizer:
  islands: 1
  population: 2
  generations: 2
');
CREATE TABLE variables (
    position INTEGER PRIMARY KEY, name TEXT NOT NULL, kind TEXT NOT NULL, display_unit TEXT NOT NULL,
    min REAL, max REAL, step REAL, start REAL);
INSERT INTO variables VALUES(0,'machine.stack_length','real','mm',0.040000000000000000832,0.080000000000000001665,0.0,0.059999999999999997779);
INSERT INTO variables VALUES(1,'machine.magnet.thickness','real','mm',0.0030000000000000000624,0.005000000000000000104,0.0,0.0040000000000000000832);
CREATE TABLE choices (
    variable INTEGER REFERENCES variables, position INTEGER, name TEXT NOT NULL, PRIMARY KEY (variable, position));
CREATE TABLE objectives (position INTEGER PRIMARY KEY, metric TEXT NOT NULL, maximize INTEGER NOT NULL, reference REAL);
INSERT INTO objectives VALUES(0,'mean_loss',0,53.31907557413912002);
INSERT INTO objectives VALUES(1,'mass',0,5.126103628530824352);
CREATE TABLE metrics (position INTEGER PRIMARY KEY, name TEXT NOT NULL, display_unit TEXT NOT NULL, help TEXT NOT NULL);
INSERT INTO metrics VALUES(0,'cycle_loss','J','The machine''s loss over one cycle, at the temperatures of the repeated cycle');
INSERT INTO metrics VALUES(1,'drive_cycle_loss','J','cycle_loss and the converters'' loss');
INSERT INTO metrics VALUES(2,'cycle_loss_inverter','J','The inverter''s part of drive_cycle_loss');
INSERT INTO metrics VALUES(3,'mean_loss','W','cycle_loss over the cycle''s duration');
INSERT INTO metrics VALUES(4,'cycle_efficiency','%','Energy out of the machine over energy into it, motoring and generating together');
INSERT INTO metrics VALUES(5,'cycle_motoring_energy','J','Delivered at the shaft over one cycle');
INSERT INTO metrics VALUES(6,'cycle_braking_energy','J','Taken in at the shaft over one cycle');
INSERT INTO metrics VALUES(7,'cycle_electrical_energy','J','Into the machine''s terminals over one cycle, less what returns');
INSERT INTO metrics VALUES(8,'mean_input_power','W','cycle_electrical_energy over the cycle''s duration');
INSERT INTO metrics VALUES(9,'cycle_loss_copper_dc','J','The part of cycle_loss of the kind copper_dc');
INSERT INTO metrics VALUES(10,'cycle_loss_copper_ac','J','The part of cycle_loss of the kind copper_ac');
INSERT INTO metrics VALUES(11,'cycle_loss_circulating','J','The part of cycle_loss of the kind circulating');
INSERT INTO metrics VALUES(12,'cycle_loss_stator_iron','J','The part of cycle_loss of the kind stator_iron');
INSERT INTO metrics VALUES(13,'cycle_loss_rotor_iron','J','The part of cycle_loss of the kind rotor_iron');
INSERT INTO metrics VALUES(14,'cycle_loss_magnet','J','The part of cycle_loss of the kind magnet');
INSERT INTO metrics VALUES(15,'cycle_loss_bearing','J','The part of cycle_loss of the kind bearing');
INSERT INTO metrics VALUES(16,'cycle_loss_windage','J','The part of cycle_loss of the kind windage');
INSERT INTO metrics VALUES(17,'mass','kg','Of the machine''s materials');
INSERT INTO metrics VALUES(18,'magnet_mass','kg','Of the magnets');
INSERT INTO metrics VALUES(19,'conductor_mass','kg','Of the winding, end windings included');
INSERT INTO metrics VALUES(20,'core_mass','kg','Of the stator and rotor cores, without the punching scrap');
INSERT INTO metrics VALUES(21,'rotor_inertia','kg m2','Of the rotor about its axis');
INSERT INTO metrics VALUES(22,'overall_diameter','mm','Of the active parts');
INSERT INTO metrics VALUES(23,'overall_length','mm','Over the end windings');
INSERT INTO metrics VALUES(24,'volume','L','Of the cylinder of overall_diameter and overall_length');
INSERT INTO metrics VALUES(25,'phase_resistance','ohm','DC, at 20 degC');
INSERT INTO metrics VALUES(26,'winding_temperature','degC','The hot spot, end windings and field coils included; worst over the cycle and the points');
INSERT INTO metrics VALUES(27,'magnet_temperature','degC','Worst over the cycle and the points; without magnets, the coolant''s');
INSERT INTO metrics VALUES(28,'demagnetized_fraction','%','Of the magnets'' volume past the knee, at the worst current and temperature');
INSERT INTO metrics VALUES(29,'demagnetizing_field','kA/m','The reverse field that 1 % of the magnets'' volume then exceeds');
INSERT INTO metrics VALUES(30,'rotor_stress','MPa','The highest in the rotor, at duty.max_speed times duty.overspeed');
INSERT INTO metrics VALUES(31,'rotor_stress_ratio','%','At that speed, the highest stress over the strength of its own part');
INSERT INTO metrics VALUES(32,'peak_torque','Nm','At standstill within the drive''s limits, at the cycle''s hottest state');
INSERT INTO metrics VALUES(33,'stall_torque','Nm','Lasting, near standstill, within duty.stall_temperature and the drive''s current');
INSERT INTO metrics VALUES(34,'overload_ratio','','peak_torque over stall_torque');
INSERT INTO metrics VALUES(35,'torque_per_inertia','Nm/(kg m2)','stall_torque over rotor_inertia: the rotor''s acceleration in rad/s2');
INSERT INTO metrics VALUES(36,'peak_torque_per_inertia','Nm/(kg m2)','The same of peak_torque');
INSERT INTO metrics VALUES(37,'peak_power','kW','At the shaft up to duty.max_speed, within the drive''s limits, at that state');
INSERT INTO metrics VALUES(38,'torque_ripple','%','Peak to peak over mean, at duty.rated or else at the duty''s highest torque');
INSERT INTO metrics VALUES(39,'cogging_torque','Nm','Peak to peak, at no current');
INSERT INTO metrics VALUES(40,'line_current','A rms','The highest over the cycle and the points');
INSERT INTO metrics VALUES(41,'current_density','A/mm2','The rms value in the conductors at that current');
INSERT INTO metrics VALUES(42,'electrical_frequency','Hz','Of the phase currents at duty.max_speed');
INSERT INTO metrics VALUES(43,'line_emf','V','The no-load peak between two lines at duty.max_speed, with cold magnets');
INSERT INTO metrics VALUES(44,'short_circuit_current','A peak','In a line, in a lasting three-phase short at speed, with cold magnets');
INSERT INTO metrics VALUES(45,'short_circuit_transient','A peak','The first peak of that short circuit, from no load');
INSERT INTO metrics VALUES(46,'power_factor','','Without the resistance''s drop. This and those below hold where torque_ripple does');
INSERT INTO metrics VALUES(47,'saliency','','Lq over Ld, each as flux over current; Ld from the flux that the d current adds');
INSERT INTO metrics VALUES(48,'inductance_dd','mH','Differential: the slope of the d flux by the d current');
INSERT INTO metrics VALUES(49,'inductance_qq','mH','Differential: the slope of the q flux by the q current');
INSERT INTO metrics VALUES(50,'inductance_dq','mH','The size of the slope of one axis''s flux by the other''s current');
INSERT INTO metrics VALUES(51,'position_error','deg','Electrical: the size of the error that this gives an observer with injection');
INSERT INTO metrics VALUES(52,'torque_thd','%','The root of the sum of the squared peaks of the torque''s harmonics, over its mean');
INSERT INTO metrics VALUES(53,'injection_signal','1/H','The error signal''s lesser peak beside its zero; not positive if the observer cannot lock');
INSERT INTO metrics VALUES(54,'saliency_swing','%','How much inductance_qq - inductance_dd changes round the current''s circle, over twice its mean');
INSERT INTO metrics VALUES(55,'self_sensing_torque','Nm','Up to which the observer locks, at the angle of most torque, within the drive''s current');
INSERT INTO metrics VALUES(56,'winding_factor','','Of the working harmonic, without skew');
INSERT INTO metrics VALUES(57,'series_turns','','Of one path of a phase');
INSERT INTO metrics VALUES(58,'slot_area','mm2','Of one slot behind the shoulder');
INSERT INTO metrics VALUES(59,'slot_depth','mm','From the bore to the slot''s bottom');
CREATE TABLE designs (
    id INTEGER PRIMARY KEY, generation INTEGER NOT NULL, island INTEGER NOT NULL,
    outcome TEXT NOT NULL, reason TEXT NOT NULL, violation REAL, feasible INTEGER NOT NULL);
INSERT INTO designs VALUES(1,0,0,'complete','',0.0,1);
INSERT INTO designs VALUES(2,0,0,'complete','',0.0,1);
CREATE TABLE design_values (
    design INTEGER REFERENCES designs, variable INTEGER REFERENCES variables, value REAL,
    PRIMARY KEY (design, variable)) WITHOUT ROWID;
INSERT INTO design_values VALUES(1,0,0.059999999999999997779);
INSERT INTO design_values VALUES(1,1,0.0040000000000000000832);
INSERT INTO design_values VALUES(2,0,0.070337505353006507524);
INSERT INTO design_values VALUES(2,1,0.0041478828384473673956);
CREATE TABLE design_metrics (
    design INTEGER REFERENCES designs, metric TEXT, value REAL, PRIMARY KEY (design, metric)) WITHOUT ROWID;
INSERT INTO design_metrics VALUES(1,'cogging_torque',0.10899320217986945003);
INSERT INTO design_metrics VALUES(1,'conductor_mass',0.769669138817096532);
INSERT INTO design_metrics VALUES(1,'core_mass',2.9419858838048580373);
INSERT INTO design_metrics VALUES(1,'current_density',2722263.0064728646538);
INSERT INTO design_metrics VALUES(1,'cycle_braking_energy',0.0);
INSERT INTO design_metrics VALUES(1,'cycle_efficiency',0.93276031281914917325);
INSERT INTO design_metrics VALUES(1,'cycle_electrical_energy',673.61247569734905484);
INSERT INTO design_metrics VALUES(1,'cycle_loss',45.293459503780027831);
INSERT INTO design_metrics VALUES(1,'cycle_loss_bearing',1.1219323548338997476);
INSERT INTO design_metrics VALUES(1,'cycle_loss_circulating',0.0);
INSERT INTO design_metrics VALUES(1,'cycle_loss_copper_ac',0.03251949192591138682);
INSERT INTO design_metrics VALUES(1,'cycle_loss_copper_dc',14.326569934906748571);
INSERT INTO design_metrics VALUES(1,'cycle_loss_inverter',19.292911179003287003);
INSERT INTO design_metrics VALUES(1,'cycle_loss_magnet',0.41575618196090363687);
INSERT INTO design_metrics VALUES(1,'cycle_loss_rotor_iron',0.032080659857946600133);
INSERT INTO design_metrics VALUES(1,'cycle_loss_stator_iron',29.335994058422777187);
INSERT INTO design_metrics VALUES(1,'cycle_loss_windage',0.02860682187183808886);
INSERT INTO design_metrics VALUES(1,'cycle_motoring_energy',628.31853071795853793);
INSERT INTO design_metrics VALUES(1,'drive_cycle_loss',64.586370682783311282);
INSERT INTO design_metrics VALUES(1,'electrical_frequency',166.66666666666665719);
INSERT INTO design_metrics VALUES(1,'line_current',9.9039956779279592069);
INSERT INTO design_metrics VALUES(1,'line_emf',87.806591609672793195);
INSERT INTO design_metrics VALUES(1,'magnet_mass',0.29155588320751940623);
INSERT INTO design_metrics VALUES(1,'magnet_temperature',366.85155368904042915);
INSERT INTO design_metrics VALUES(1,'mass',4.003210905829473809);
INSERT INTO design_metrics VALUES(1,'mean_input_power',673.61247569734905484);
INSERT INTO design_metrics VALUES(1,'mean_loss',45.293459503780027831);
INSERT INTO design_metrics VALUES(1,'overall_diameter',0.11999999999999999555);
INSERT INTO design_metrics VALUES(1,'overall_length',0.070899996808353987765);
INSERT INTO design_metrics VALUES(1,'peak_power',1862.3952590939859419);
INSERT INTO design_metrics VALUES(1,'peak_torque',9.053609564649757857);
INSERT INTO design_metrics VALUES(1,'peak_torque_per_inertia',11700.440758637030739);
INSERT INTO design_metrics VALUES(1,'phase_resistance',0.075183465154248674267);
INSERT INTO design_metrics VALUES(1,'rotor_inertia',0.00077378363357521930815);
INSERT INTO design_metrics VALUES(1,'series_turns',72.0);
INSERT INTO design_metrics VALUES(1,'slot_area',0.00013720315268198141826);
INSERT INTO design_metrics VALUES(1,'slot_depth',0.017299999999999995936);
INSERT INTO design_metrics VALUES(1,'torque_ripple',0.047034045791996915986);
INSERT INTO design_metrics VALUES(1,'volume',0.00080186007280559276882);
INSERT INTO design_metrics VALUES(1,'winding_factor',0.7352456879682952584);
INSERT INTO design_metrics VALUES(1,'winding_temperature',368.76972832875412678);
INSERT INTO design_metrics VALUES(2,'cogging_torque',0.1289952191188285524);
INSERT INTO design_metrics VALUES(2,'conductor_mass',0.87180226328357779408);
INSERT INTO design_metrics VALUES(2,'core_mass',3.4346913296998691222);
INSERT INTO design_metrics VALUES(2,'current_density',2340109.2596251717769);
INSERT INTO design_metrics VALUES(2,'cycle_braking_energy',0.0);
INSERT INTO design_metrics VALUES(2,'cycle_efficiency',0.92837976776146435842);
INSERT INTO design_metrics VALUES(2,'cycle_electrical_energy',676.79151755814200442);
INSERT INTO design_metrics VALUES(2,'cycle_loss',48.471886885581014327);
INSERT INTO design_metrics VALUES(2,'cycle_loss_bearing',1.1289416330273644994);
INSERT INTO design_metrics VALUES(2,'cycle_loss_circulating',0.0);
INSERT INTO design_metrics VALUES(2,'cycle_loss_copper_ac',0.032626495913703694451);
INSERT INTO design_metrics VALUES(2,'cycle_loss_copper_dc',11.931034939937061878);
INSERT INTO design_metrics VALUES(2,'cycle_loss_inverter',16.079791562743594113);
INSERT INTO design_metrics VALUES(2,'cycle_loss_magnet',0.48397761486726514901);
INSERT INTO design_metrics VALUES(2,'cycle_loss_rotor_iron',0.035066317150455487972);
INSERT INTO design_metrics VALUES(2,'cycle_loss_stator_iron',34.827970153029085055);
INSERT INTO design_metrics VALUES(2,'cycle_loss_windage',0.032269731656081365733);
INSERT INTO design_metrics VALUES(2,'cycle_motoring_energy',628.31853071795853793);
INSERT INTO design_metrics VALUES(2,'drive_cycle_loss',64.55167844832460844);
INSERT INTO design_metrics VALUES(2,'electrical_frequency',166.66666666666665719);
INSERT INTO design_metrics VALUES(2,'line_current',8.5136637929910179423);
INSERT INTO design_metrics VALUES(2,'line_emf',103.3908796838908728);
INSERT INTO design_metrics VALUES(2,'magnet_mass',0.35360061477184762113);
INSERT INTO design_metrics VALUES(2,'magnet_temperature',365.7658086775249444);
INSERT INTO design_metrics VALUES(2,'mass',4.660094207755294704);
INSERT INTO design_metrics VALUES(2,'mean_input_power',676.79151755814200442);
INSERT INTO design_metrics VALUES(2,'mean_loss',48.471886885581014327);
INSERT INTO design_metrics VALUES(2,'overall_diameter',0.11999999999999999555);
INSERT INTO design_metrics VALUES(2,'overall_length',0.08123750216136049751);
INSERT INTO design_metrics VALUES(2,'peak_power',2198.5366805680450852);
INSERT INTO design_metrics VALUES(2,'peak_torque',10.687810676308549418);
INSERT INTO design_metrics VALUES(2,'peak_torque_per_inertia',11809.570561261771217);
INSERT INTO design_metrics VALUES(2,'phase_resistance',0.08516011852016334982);
INSERT INTO design_metrics VALUES(2,'rotor_inertia',0.00090501264384389525953);
INSERT INTO design_metrics VALUES(2,'series_turns',72.0);
INSERT INTO design_metrics VALUES(2,'slot_area',0.00013720315268198141826);
INSERT INTO design_metrics VALUES(2,'slot_depth',0.017299999999999995936);
INSERT INTO design_metrics VALUES(2,'torque_ripple',0.054165404663527150219);
INSERT INTO design_metrics VALUES(2,'volume',0.00091877450395001422894);
INSERT INTO design_metrics VALUES(2,'winding_factor',0.7352456879682952584);
INSERT INTO design_metrics VALUES(2,'winding_temperature',367.07844489904340435);
CREATE TABLE design_constraints (
    design INTEGER REFERENCES designs, position INTEGER, name TEXT NOT NULL, value REAL, bound REAL,
    display_unit TEXT NOT NULL, margin REAL, scale REAL, note TEXT NOT NULL,
    PRIMARY KEY (design, position)) WITHOUT ROWID;
INSERT INTO design_constraints VALUES(1,0,'point point_1',8.8922823442715710484,3.0,'Nm',5.8922823442715710484,3.0,'3 Nm at 2000 rpm');
INSERT INTO design_constraints VALUES(1,1,'thermal_runaway',368.27587161602821197,623.14999999999997727,'degC',254.87412838397176528,100.0,'the highest mean temperature of winding or magnet');
INSERT INTO design_constraints VALUES(2,0,'point point_1',10.497239408437550878,3.0,'Nm',7.4972394084375508782,3.0,'3 Nm at 2000 rpm');
INSERT INTO design_constraints VALUES(2,1,'thermal_runaway',366.69693092472482476,623.14999999999997727,'degC',256.45306907527515251,100.0,'the highest mean temperature of winding or magnet');
CREATE TABLE front (position INTEGER PRIMARY KEY, design INTEGER NOT NULL REFERENCES designs);
INSERT INTO front VALUES(0,1);
CREATE TABLE progress (
    generation INTEGER PRIMARY KEY, evaluations INTEGER, planned_evaluations INTEGER, feasible INTEGER,
    front_size INTEGER, hypervolume REAL, elapsed_s REAL, time_left_s REAL);
INSERT INTO progress VALUES(0,2,2,2,1,0.032972103513305449362,0.31543145599999999895,0.0);
CREATE TABLE rechecks (
    design INTEGER PRIMARY KEY REFERENCES designs, original INTEGER NOT NULL REFERENCES designs);
CREATE TABLE tightening (name TEXT PRIMARY KEY, gap REAL NOT NULL);
CREATE TABLE seeds (position INTEGER PRIMARY KEY, design_values TEXT NOT NULL);
CREATE TABLE checkpoint (key TEXT PRIMARY KEY, value);
INSERT INTO checkpoint VALUES('generations',1);
INSERT INTO checkpoint VALUES('next_id',3);
INSERT INTO checkpoint VALUES('digest',209812789);
INSERT INTO checkpoint VALUES('stall_mark',0.032972103513305449362);
INSERT INTO checkpoint VALUES('stalled_generations',0);
INSERT INTO checkpoint VALUES('rounds',0);
INSERT INTO checkpoint VALUES('round_generations_left',0);
INSERT INTO checkpoint VALUES('recheck_generations',0);
INSERT INTO checkpoint VALUES('recheck_evaluations',0);
INSERT INTO checkpoint VALUES('reference_point','53.31907557413912 5.126103628530824');
INSERT INTO checkpoint VALUES('checksum',2515335282);
CREATE TABLE members (
    island INTEGER, position INTEGER, design INTEGER NOT NULL REFERENCES designs, traits TEXT NOT NULL,
    unscreened INTEGER NOT NULL, PRIMARY KEY (island, position));
INSERT INTO members VALUES(0,0,1,'',0);
INSERT INTO members VALUES(0,1,2,'',0);
CREATE TABLE origins (
    design INTEGER PRIMARY KEY REFERENCES designs, run TEXT NOT NULL, id_there INTEGER NOT NULL);
COMMIT;

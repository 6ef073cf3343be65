PRAGMA application_id = 1181513798;
PRAGMA user_version = 1;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE run (key TEXT PRIMARY KEY, value);
INSERT INTO run VALUES('problem_name','pump');
INSERT INTO run VALUES('algorithm','nsga2');
INSERT INTO run VALUES('islands',1);
INSERT INTO run VALUES('population',4);
INSERT INTO run VALUES('generations',0);
INSERT INTO run VALUES('seed',1);
INSERT INTO run VALUES('stop_reason','completed');
CREATE TABLE documents (name TEXT PRIMARY KEY, text TEXT NOT NULL);
INSERT INTO documents VALUES('cycle.csv','time [s],speed [rad/s],torque [Nm]
0,0,0
10,104.71975511965977,40
30,418.87902047863906,20
50,209.43951023931953,-20
60,0,0
');
INSERT INTO documents VALUES('defaults.yaml','cooling.channel_depth: 5 mm
cooling.channel_width: 25 mm
cooling.contact_gap: 0.03 mm
cooling.coolant_temperature: 40 degC
cooling.emissivity: 0.85
cooling.flow_rate: 10 L/min
cooling.impregnation_conductivity: 0.2 W/(m K)
cooling.liner_conductivity: 0.15 W/(m K)
drive.switching_time: 0.25 us
drive.threshold_voltage: 0.8 V
drive.voltage_utilization: 0.95
duty.demagnetization_current: drive_limit
duty.min_temperature: -20 degC
duty.overspeed: 1.2
duty.points.start.continuous: false
duty.vehicle.air_density: 1.2 kg/m3
duty.vehicle.gear_efficiency: 0.97
duty.vehicle.regeneration_share: 1
duty.vehicle.wheel_inertia: 0 kg m2
machine.air_gap: 0.2 mm + 0.004 * bore_diameter
machine.bearing_diameter: 0.35 * bore_diameter
machine.build_factor: 1.5
machine.inner_diameter: 0.35 * bore_diameter
machine.magnet.edge_drop: 0 mm
machine.magnet.end_correction: true
machine.magnet.magnetization: parallel
machine.magnet.shape: arc
machine.magnet.width_segments: 1
machine.rotor.pole_arc: 0.8
machine.rotor.position: inner
machine.rotor_steel.base: M270-35A
machine.skew.angle: 0 deg
machine.skew.steps: 0
machine.slot.bottom: flat
machine.slot.liner_thickness: 0.25 mm
machine.slot.opening: semi_closed
machine.slot.opening_width: 0.2 * pi * bore_diameter / slots
machine.slot.shape: parallel_teeth
machine.slot.taper_depth: 0.06 * pi * bore_diameter / slots
machine.slot.tip_depth: 0.08 * pi * bore_diameter / slots
machine.stacking_factor: 0.96
machine.stator.tooth_width: 0.55 * pi * bore_diameter / slots
machine.stator.yoke_depth: min(0.85 / poles, 0.11) * bore_diameter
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
  - name: N42SH
    family: ndfeb
    source: "Pyleecan''s material library; knee as fitted for N33SH, of the same coercivity class. Assumed: thermal and mechanical figures."
    density: 7450
    resistivity: 1.6e-06
    thermal_conductivity: 8
    specific_heat: 450
    youngs_modulus: 160000000000
    poisson_ratio: 0.24
    strength: 80000000
    remanence: 1.29
    remanence_coefficient: -0.0011
    recoil_permeability: 1.05
    knee_field: 1591000
    knee_coefficient: -0.005504
    max_temperature: 423.15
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
  - name: glass_fiber
    family: glass_fiber
    source: "Assumed: typical of hoop-wound E-glass in epoxy, 60 % by volume."
    density: 2000
    resistivity: inf
    thermal_conductivity: 0.35
    specific_heat: 900
    youngs_modulus: 45000000000
    poisson_ratio: 0.28
    strength: 1000000000
');
INSERT INTO documents VALUES('problem.yaml','name: pump
machine:
  type: spm
  fidelity: fast
  slots: 12
  poles: 8
  outer_diameter: 200 mm
  bore_diameter: split_ratio * outer_diameter
  stack_length:
    min: 60 mm
    max: 100 mm
  rotor_steel:
    bh: steel-1-bh.csv
  winding:
    turns_per_coil:
      min: 8
      max: 11
  magnet:
    material:
      choices:
        - N42SH
        - N42UH
    thickness: 5 mm
    axial_segments: 8
  sleeve:
    material: glass_fiber
    thickness: 0.5 mm
variables:
  split_ratio:
    min: 0.55
    max: 0.62
drive:
  dc_voltage: 400 V
  max_current: 100 A rms
cooling:
  type: water_jacket
prices:
  copper: 9 /kg
  steel: 2 /kg
  ndfeb: 70 /kg
  N42UH: 85 /kg
  glass_fiber: 20 /kg
duty:
  cycle: cycle.csv
  points:
    - name: start
      torque: 40 Nm
      speed: 100 rpm
      duration: 10 s
objectives:
  - minimize cycle_loss
  - minimize material_cost
constraints:
  - winding_temperature <= 160 degC
  - rotor_stress_ratio <= 80 %
optimizer:
  islands: 1
  population: 4
  generations: 0
');
INSERT INTO documents VALUES('steel-1-bh.csv','H [A/m],B [T]
0,0
50,0.5
100,1.0
200,1.25
500,1.4
2500,1.55
10000,1.75
');
CREATE TABLE variables (
    position INTEGER PRIMARY KEY, name TEXT NOT NULL, kind TEXT NOT NULL, display_unit TEXT NOT NULL,
    min REAL, max REAL, step REAL, start REAL);
INSERT INTO variables VALUES(0,'machine.stack_length','real','mm',0.059999999999999997779,0.10000000000000000555,0.0,0.080000000000000001665);
INSERT INTO variables VALUES(1,'machine.winding.turns_per_coil','integer','',8.0,11.0,0.0,9.0);
INSERT INTO variables VALUES(2,'machine.magnet.material','categorical','',0.0,1.0,0.0,0.0);
INSERT INTO variables VALUES(3,'split_ratio','real','',0.5500000000000000444,0.61999999999999999555,0.0,0.58499999999999996447);
CREATE TABLE choices (
    variable INTEGER REFERENCES variables, position INTEGER, name TEXT NOT NULL, PRIMARY KEY (variable, position));
INSERT INTO choices VALUES(2,0,'N42SH');
INSERT INTO choices VALUES(2,1,'N42UH');
CREATE TABLE objectives (position INTEGER PRIMARY KEY, metric TEXT NOT NULL, maximize INTEGER NOT NULL, reference REAL);
INSERT INTO objectives VALUES(0,'cycle_loss',0,13492.596334149442554);
INSERT INTO objectives VALUES(1,'material_cost',0,217.98877887341711811);
CREATE TABLE metrics (position INTEGER PRIMARY KEY, name TEXT NOT NULL, display_unit TEXT NOT NULL, help TEXT NOT NULL);
INSERT INTO metrics VALUES(0,'cycle_loss','J','The machine''s loss over one cycle, at the temperatures of the repeated cycle');
INSERT INTO metrics VALUES(1,'drive_cycle_loss','J','cycle_loss and the inverter''s loss');
INSERT INTO metrics VALUES(2,'mean_loss','W','cycle_loss over the cycle''s duration');
INSERT INTO metrics VALUES(3,'cycle_efficiency','%','Energy out of the machine over energy into it, motoring and generating together');
INSERT INTO metrics VALUES(4,'cycle_motoring_energy','J','Delivered at the shaft over one cycle');
INSERT INTO metrics VALUES(5,'cycle_braking_energy','J','Taken in at the shaft over one cycle');
INSERT INTO metrics VALUES(6,'cycle_electrical_energy','J','Into the machine''s terminals over one cycle, less what returns');
INSERT INTO metrics VALUES(7,'cycle_loss_copper_dc','J','The part of cycle_loss of the kind copper_dc');
INSERT INTO metrics VALUES(8,'cycle_loss_copper_ac','J','The part of cycle_loss of the kind copper_ac');
INSERT INTO metrics VALUES(9,'cycle_loss_circulating','J','The part of cycle_loss of the kind circulating');
INSERT INTO metrics VALUES(10,'cycle_loss_stator_iron','J','The part of cycle_loss of the kind stator_iron');
INSERT INTO metrics VALUES(11,'cycle_loss_rotor_iron','J','The part of cycle_loss of the kind rotor_iron');
INSERT INTO metrics VALUES(12,'cycle_loss_magnet','J','The part of cycle_loss of the kind magnet');
INSERT INTO metrics VALUES(13,'cycle_loss_bearing','J','The part of cycle_loss of the kind bearing');
INSERT INTO metrics VALUES(14,'cycle_loss_windage','J','The part of cycle_loss of the kind windage');
INSERT INTO metrics VALUES(15,'material_cost','','In the currency of `prices`: steel as the punched blank, copper with its end windings');
INSERT INTO metrics VALUES(16,'mass','kg','Of the machine''s materials');
INSERT INTO metrics VALUES(17,'magnet_mass','kg','Of the magnets');
INSERT INTO metrics VALUES(18,'conductor_mass','kg','Of the winding, end windings included');
INSERT INTO metrics VALUES(19,'core_mass','kg','Of the stator and rotor cores, without the punching scrap');
INSERT INTO metrics VALUES(20,'rotor_inertia','kg m2','Of the rotor about its axis');
INSERT INTO metrics VALUES(21,'overall_diameter','mm','Of the active parts');
INSERT INTO metrics VALUES(22,'overall_length','mm','Over the end windings');
INSERT INTO metrics VALUES(23,'volume','L','Of the cylinder of overall_diameter and overall_length');
INSERT INTO metrics VALUES(24,'phase_resistance','ohm','DC, at 20 degC');
INSERT INTO metrics VALUES(25,'winding_temperature','degC','The hot spot, end windings included; worst over the cycle and the points');
INSERT INTO metrics VALUES(26,'magnet_temperature','degC','Worst over the cycle and the points; without magnets, the coolant''s');
INSERT INTO metrics VALUES(27,'demagnetized_fraction','%','Of the magnets'' volume past the knee, at the worst current and temperature');
INSERT INTO metrics VALUES(28,'demagnetizing_field','kA/m','The reverse field that 1 % of the magnets'' volume then exceeds');
INSERT INTO metrics VALUES(29,'rotor_stress','MPa','The highest in the rotor, at duty.max_speed times duty.overspeed');
INSERT INTO metrics VALUES(30,'rotor_stress_ratio','%','At that speed, the highest stress over the strength of its own part');
INSERT INTO metrics VALUES(31,'peak_torque','Nm','At standstill within the drive''s limits, at the cycle''s hottest state');
INSERT INTO metrics VALUES(32,'peak_power','kW','At the shaft up to duty.max_speed, within the drive''s limits, at that state');
INSERT INTO metrics VALUES(33,'torque_ripple','%','Peak to peak over mean, at the duty''s highest torque');
INSERT INTO metrics VALUES(34,'cogging_torque','Nm','Peak to peak, at no current');
INSERT INTO metrics VALUES(35,'line_current','A rms','The highest over the cycle and the points');
INSERT INTO metrics VALUES(36,'current_density','A/mm2','The rms value in the conductors at that current');
INSERT INTO metrics VALUES(37,'line_emf','V','The no-load peak between two lines at duty.max_speed, with cold magnets');
INSERT INTO metrics VALUES(38,'short_circuit_current','A peak','In a line, in a lasting three-phase short at speed, with cold magnets');
INSERT INTO metrics VALUES(39,'short_circuit_transient','A peak','The first peak of that short circuit, from no load');
INSERT INTO metrics VALUES(40,'winding_factor','','Of the working harmonic, without skew');
INSERT INTO metrics VALUES(41,'series_turns','','Of one path of a phase');
INSERT INTO metrics VALUES(42,'slot_area','mm2','Of one slot behind the shoulder');
INSERT INTO metrics VALUES(43,'slot_depth','mm','From the bore to the slot''s bottom');
CREATE TABLE designs (
    id INTEGER PRIMARY KEY, generation INTEGER NOT NULL, island INTEGER NOT NULL,
    outcome TEXT NOT NULL, reason TEXT NOT NULL, violation REAL, feasible INTEGER NOT NULL);
INSERT INTO designs VALUES(1,0,0,'complete','',0.0,1);
INSERT INTO designs VALUES(2,0,0,'complete','',0.0,1);
INSERT INTO designs VALUES(3,0,0,'complete','',0.0,1);
INSERT INTO designs VALUES(4,0,0,'complete','',0.0,1);
CREATE TABLE design_values (
    design INTEGER REFERENCES designs, variable INTEGER REFERENCES variables, value REAL,
    PRIMARY KEY (design, variable)) WITHOUT ROWID;
INSERT INTO design_values VALUES(1,0,0.080000000000000001665);
INSERT INTO design_values VALUES(1,1,9.0);
INSERT INTO design_values VALUES(1,2,0.0);
INSERT INTO design_values VALUES(1,3,0.58499999999999996447);
INSERT INTO design_values VALUES(2,0,0.067652552256315778844);
INSERT INTO design_values VALUES(2,1,8.0);
INSERT INTO design_values VALUES(2,2,1.0);
INSERT INTO design_values VALUES(2,3,0.6080250860755013198);
INSERT INTO design_values VALUES(3,0,0.097973326673994803881);
INSERT INTO design_values VALUES(3,1,11.0);
INSERT INTO design_values VALUES(3,2,1.0);
INSERT INTO design_values VALUES(3,3,0.58332883693688919457);
INSERT INTO design_values VALUES(4,0,0.085278619196117844136);
INSERT INTO design_values VALUES(4,1,10.0);
INSERT INTO design_values VALUES(4,2,0.0);
INSERT INTO design_values VALUES(4,3,0.55461271799325695397);
CREATE TABLE design_metrics (
    design INTEGER REFERENCES designs, metric TEXT, value REAL, PRIMARY KEY (design, metric)) WITHOUT ROWID;
INSERT INTO design_metrics VALUES(1,'cogging_torque',11.229989063048421371);
INSERT INTO design_metrics VALUES(1,'conductor_mass',3.335393964957813484);
INSERT INTO design_metrics VALUES(1,'core_mass',12.176722087580529318);
INSERT INTO design_metrics VALUES(1,'current_density',4431741.8600104851646);
INSERT INTO design_metrics VALUES(1,'cycle_braking_energy',38432.150128915141975);
INSERT INTO design_metrics VALUES(1,'cycle_efficiency',0.95561090172978013779);
INSERT INTO design_metrics VALUES(1,'cycle_electrical_energy',171511.86891603906406);
INSERT INTO design_metrics VALUES(1,'cycle_loss',10924.205157032598435);
INSERT INTO design_metrics VALUES(1,'cycle_loss_bearing',403.88383483003167384);
INSERT INTO design_metrics VALUES(1,'cycle_loss_circulating',0.0);
INSERT INTO design_metrics VALUES(1,'cycle_loss_copper_ac',22.607370021321777642);
INSERT INTO design_metrics VALUES(1,'cycle_loss_copper_dc',3088.5847246925895888);
INSERT INTO design_metrics VALUES(1,'cycle_loss_magnet',165.90348895932649497);
INSERT INTO design_metrics VALUES(1,'cycle_loss_rotor_iron',89.984748966013086146);
INSERT INTO design_metrics VALUES(1,'cycle_loss_stator_iron',7127.7967705769933672);
INSERT INTO design_metrics VALUES(1,'cycle_loss_windage',25.444218986322965747);
INSERT INTO design_metrics VALUES(1,'cycle_motoring_energy',199019.89460491336649);
INSERT INTO design_metrics VALUES(1,'drive_cycle_loss',16643.010861767677852);
INSERT INTO design_metrics VALUES(1,'line_current',87.055611454138215775);
INSERT INTO design_metrics VALUES(1,'line_emf',260.82145555025363138);
INSERT INTO design_metrics VALUES(1,'magnet_mass',0.8213347663636365592);
INSERT INTO design_metrics VALUES(1,'magnet_temperature',323.57343432381384217);
INSERT INTO design_metrics VALUES(1,'mass',16.362394689010621107);
INSERT INTO design_metrics VALUES(1,'material_cost',150.13351094172224975);
INSERT INTO design_metrics VALUES(1,'mean_loss',182.07008595054330157);
INSERT INTO design_metrics VALUES(1,'overall_diameter',0.2000000000000000111);
INSERT INTO design_metrics VALUES(1,'overall_length',0.10754472722802854711);
INSERT INTO design_metrics VALUES(1,'peak_power',26796.319349497392976);
INSERT INTO design_metrics VALUES(1,'peak_torque',64.947262786969488955);
INSERT INTO design_metrics VALUES(1,'phase_resistance',0.011175873978462723401);
INSERT INTO design_metrics VALUES(1,'rotor_inertia',0.0092857971106193575722);
INSERT INTO design_metrics VALUES(1,'rotor_stress',47204907.916790850462);
INSERT INTO design_metrics VALUES(1,'rotor_stress_ratio',0.047204907916790848909);
INSERT INTO design_metrics VALUES(1,'series_turns',36.0);
INSERT INTO design_metrics VALUES(1,'slot_area',0.00055560648741771951394);
INSERT INTO design_metrics VALUES(1,'slot_depth',0.029068750000000004307);
INSERT INTO design_metrics VALUES(1,'torque_ripple',0.27784764271439765792);
INSERT INTO design_metrics VALUES(1,'volume',0.0033786172499189271248);
INSERT INTO design_metrics VALUES(1,'winding_factor',0.86602540378443859658);
INSERT INTO design_metrics VALUES(1,'winding_temperature',326.77195763132004912);
INSERT INTO design_metrics VALUES(2,'cogging_torque',10.50490129619439017);
INSERT INTO design_metrics VALUES(2,'conductor_mass',2.6453398483250532002);
INSERT INTO design_metrics VALUES(2,'core_mass',10.595209642520813986);
INSERT INTO design_metrics VALUES(2,'current_density',5700792.6899180002512);
INSERT INTO design_metrics VALUES(2,'cycle_braking_energy',38432.150128915141975);
INSERT INTO design_metrics VALUES(2,'cycle_efficiency',0.95596902675734796162);
INSERT INTO design_metrics VALUES(2,'cycle_electrical_energy',171427.15424381487536);
INSERT INTO design_metrics VALUES(2,'cycle_loss',10839.44278447335273);
INSERT INTO design_metrics VALUES(2,'cycle_loss_bearing',450.08828825525387172);
INSERT INTO design_metrics VALUES(2,'cycle_loss_circulating',0.0);
INSERT INTO design_metrics VALUES(2,'cycle_loss_copper_ac',18.425961358723043304);
INSERT INTO design_metrics VALUES(2,'cycle_loss_copper_dc',3690.6648758093997457);
INSERT INTO design_metrics VALUES(2,'cycle_loss_magnet',151.57004825357449817);
INSERT INTO design_metrics VALUES(2,'cycle_loss_rotor_iron',96.326142992514903083);
INSERT INTO design_metrics VALUES(2,'cycle_loss_stator_iron',6406.5970983703382445);
INSERT INTO design_metrics VALUES(2,'cycle_loss_windage',25.770369433548953707);
INSERT INTO design_metrics VALUES(2,'cycle_motoring_energy',199019.89460491336649);
INSERT INTO design_metrics VALUES(2,'drive_cycle_loss',17958.940209276363021);
INSERT INTO design_metrics VALUES(2,'line_current',110.13587463666389965);
INSERT INTO design_metrics VALUES(2,'line_emf',207.08037651650494125);
INSERT INTO design_metrics VALUES(2,'magnet_mass',0.73806752288047161592);
INSERT INTO design_metrics VALUES(2,'magnet_temperature',324.40258668921575235);
INSERT INTO design_metrics VALUES(2,'mass',14.004064502849605134);
INSERT INTO design_metrics VALUES(2,'material_cost',140.57433439572903921);
INSERT INTO design_metrics VALUES(2,'mean_loss',180.65737974122254172);
INSERT INTO design_metrics VALUES(2,'overall_diameter',0.2000000000000000111);
INSERT INTO design_metrics VALUES(2,'overall_length',0.095381830132615280648);
INSERT INTO design_metrics VALUES(2,'peak_power',21285.953917563525464);
INSERT INTO design_metrics VALUES(2,'peak_torque',51.632026130064772929);
INSERT INTO design_metrics VALUES(2,'phase_resistance',0.0091637524056591822957);
INSERT INTO design_metrics VALUES(2,'rotor_inertia',0.0092433213066000618346);
INSERT INTO design_metrics VALUES(2,'rotor_stress',52194113.716791346669);
INSERT INTO design_metrics VALUES(2,'rotor_stress_ratio',0.052194113716791348811);
INSERT INTO design_metrics VALUES(2,'series_turns',32.0);
INSERT INTO design_metrics VALUES(2,'slot_area',0.00048572004658759812328);
INSERT INTO design_metrics VALUES(2,'slot_depth',0.026276958313345470663);
INSERT INTO design_metrics VALUES(2,'torque_ripple',0.25966837899671357803);
INSERT INTO design_metrics VALUES(2,'volume',0.0029965085683057376964);
INSERT INTO design_metrics VALUES(2,'winding_factor',0.86602540378443859658);
INSERT INTO design_metrics VALUES(2,'winding_temperature',329.99819511736660615);
INSERT INTO design_metrics VALUES(3,'cogging_torque',14.024657098981151648);
INSERT INTO design_metrics VALUES(3,'conductor_mass',3.8484178817156342589);
INSERT INTO design_metrics VALUES(3,'core_mass',14.88066140326778175);
INSERT INTO design_metrics VALUES(3,'current_density',3572889.3485181084834);
INSERT INTO design_metrics VALUES(3,'cycle_braking_energy',38432.150128915141975);
INSERT INTO design_metrics VALUES(3,'cycle_efficiency',0.95034026161521700792);
INSERT INTO design_metrics VALUES(3,'cycle_electrical_energy',172853.72313165388186);
INSERT INTO design_metrics VALUES(3,'cycle_loss',12265.996667408584471);
INSERT INTO design_metrics VALUES(3,'cycle_loss_bearing',404.99101528166505659);
INSERT INTO design_metrics VALUES(3,'cycle_loss_circulating',0.0);
INSERT INTO design_metrics VALUES(3,'cycle_loss_copper_ac',25.344141123526043202);
INSERT INTO design_metrics VALUES(3,'cycle_loss_copper_dc',2685.1810755107312616);
INSERT INTO design_metrics VALUES(3,'cycle_loss_magnet',288.00112345808906867);
INSERT INTO design_metrics VALUES(3,'cycle_loss_rotor_iron',108.30679816582885166);
INSERT INTO design_metrics VALUES(3,'cycle_loss_stator_iron',8724.8042308591084292);
INSERT INTO design_metrics VALUES(3,'cycle_loss_windage',29.368283009634968294);
INSERT INTO design_metrics VALUES(3,'cycle_motoring_energy',199019.89460491336649);
INSERT INTO design_metrics VALUES(3,'drive_cycle_loss',16136.208719083111645);
INSERT INTO design_metrics VALUES(3,'line_current',57.951492669521385892);
INSERT INTO design_metrics VALUES(3,'line_emf',396.53403802408820412);
INSERT INTO design_metrics VALUES(3,'magnet_mass',1.0230111246983446537);
INSERT INTO design_metrics VALUES(3,'magnet_temperature',323.82143599527307741);
INSERT INTO design_metrics VALUES(3,'mass',19.787434948973555037);
INSERT INTO design_metrics VALUES(3,'material_cost',198.17161715765192297);
INSERT INTO design_metrics VALUES(3,'mean_loss',204.4332777901430802);
INSERT INTO design_metrics VALUES(3,'overall_diameter',0.2000000000000000111);
INSERT INTO design_metrics VALUES(3,'overall_length',0.125504956434704662);
INSERT INTO design_metrics VALUES(3,'peak_power',39890.368998657751944);
INSERT INTO design_metrics VALUES(3,'peak_torque',96.587989239661681036);
INSERT INTO design_metrics VALUES(3,'phase_resistance',0.018913464553796617562);
INSERT INTO design_metrics VALUES(3,'rotor_inertia',0.011300133388072397533);
INSERT INTO design_metrics VALUES(3,'rotor_stress',47832267.135111451146);
INSERT INTO design_metrics VALUES(3,'rotor_stress_ratio',0.047832267135111454503);
INSERT INTO design_metrics VALUES(3,'series_turns',44.0);
INSERT INTO design_metrics VALUES(3,'slot_area',0.00056071248902170279203);
INSERT INTO design_metrics VALUES(3,'slot_depth',0.029271378521402192929);
INSERT INTO design_metrics VALUES(3,'torque_ripple',0.35047793855360431791);
INSERT INTO design_metrics VALUES(3,'volume',0.0039428544912437522504);
INSERT INTO design_metrics VALUES(3,'winding_factor',0.86602540378443859658);
INSERT INTO design_metrics VALUES(3,'winding_temperature',324.85323029069542145);
INSERT INTO design_metrics VALUES(4,'cogging_torque',10.802729111149439233);
INSERT INTO design_metrics VALUES(4,'conductor_mass',4.0322130027602387514);
INSERT INTO design_metrics VALUES(4,'core_mass',12.469116402862148618);
INSERT INTO design_metrics VALUES(4,'current_density',3780566.7291839569806);
INSERT INTO design_metrics VALUES(4,'cycle_braking_energy',38432.150128915141975);
INSERT INTO design_metrics VALUES(4,'cycle_efficiency',0.95570314043905457701);
INSERT INTO design_metrics VALUES(4,'cycle_electrical_energy',171485.01015970765729);
INSERT INTO design_metrics VALUES(4,'cycle_loss',10897.357970406939785);
INSERT INTO design_metrics VALUES(4,'cycle_loss_bearing',345.23286561376573899);
INSERT INTO design_metrics VALUES(4,'cycle_loss_circulating',0.0);
INSERT INTO design_metrics VALUES(4,'cycle_loss_copper_ac',31.92202765068223158);
INSERT INTO design_metrics VALUES(4,'cycle_loss_copper_dc',3084.0183916752721415);
INSERT INTO design_metrics VALUES(4,'cycle_loss_magnet',162.29793840300692408);
INSERT INTO design_metrics VALUES(4,'cycle_loss_rotor_iron',73.970756653817318236);
INSERT INTO design_metrics VALUES(4,'cycle_loss_stator_iron',7177.604848764351118);
INSERT INTO design_metrics VALUES(4,'cycle_loss_windage',22.311141646042930374);
INSERT INTO design_metrics VALUES(4,'cycle_motoring_energy',199019.89460491336649);
INSERT INTO design_metrics VALUES(4,'drive_cycle_loss',16362.736584669433795);
INSERT INTO design_metrics VALUES(4,'line_current',78.092041762473371592);
INSERT INTO design_metrics VALUES(4,'line_emf',292.52017137691740346);
INSERT INTO design_metrics VALUES(4,'magnet_mass',0.82739602937398215587);
INSERT INTO design_metrics VALUES(4,'magnet_temperature',323.48774500965703283);
INSERT INTO design_metrics VALUES(4,'mass',17.357963911184690175);
INSERT INTO design_metrics VALUES(4,'material_cost',159.25357266284632374);
INSERT INTO design_metrics VALUES(4,'mean_loss',181.62263284011567065);
INSERT INTO design_metrics VALUES(4,'overall_diameter',0.2000000000000000111);
INSERT INTO design_metrics VALUES(4,'overall_length',0.11259162164092280378);
INSERT INTO design_metrics VALUES(4,'peak_power',29671.353022684859752);
INSERT INTO design_metrics VALUES(4,'peak_torque',71.901415580994324726);
INSERT INTO design_metrics VALUES(4,'phase_resistance',0.012218635588111866757);
INSERT INTO design_metrics VALUES(4,'rotor_inertia',0.0079567317809876979967);
INSERT INTO design_metrics VALUES(4,'rotor_stress',42181115.047959186138);
INSERT INTO design_metrics VALUES(4,'rotor_stress_ratio',0.042181115047959183428);
INSERT INTO design_metrics VALUES(4,'series_turns',40.0);
INSERT INTO design_metrics VALUES(4,'slot_area',0.00064916090032138534099);
INSERT INTO design_metrics VALUES(4,'slot_depth',0.032753207943317597106);
INSERT INTO design_metrics VALUES(4,'torque_ripple',0.26830315960595479962);
INSERT INTO design_metrics VALUES(4,'volume',0.0035371701140288467658);
INSERT INTO design_metrics VALUES(4,'winding_factor',0.86602540378443859658);
INSERT INTO design_metrics VALUES(4,'winding_temperature',325.99161982928995938);
CREATE TABLE design_constraints (
    design INTEGER REFERENCES designs, position INTEGER, name TEXT NOT NULL, value REAL, bound REAL,
    display_unit TEXT NOT NULL, margin REAL, scale REAL, note TEXT NOT NULL,
    PRIMARY KEY (design, position)) WITHOUT ROWID;
INSERT INTO design_constraints VALUES(1,0,'winding_temperature',326.77195763132004912,433.14999999999997727,'degC',106.37804236867992813,100.0,'');
INSERT INTO design_constraints VALUES(1,1,'rotor_stress_ratio',0.047204907916790848909,0.8000000000000000444,'%',0.7527950920832091608,0.8000000000000000444,'');
INSERT INTO design_constraints VALUES(1,2,'cycle',64.395105765513775963,40.0,'Nm',24.395105765513775963,40.0,'at 10 s: 40 Nm at 1000 rpm');
INSERT INTO design_constraints VALUES(1,3,'point start',64.597849768647520817,40.0,'Nm',24.597849768647520817,40.0,'40 Nm at 100 rpm');
INSERT INTO design_constraints VALUES(1,4,'thermal_runaway',324.78888831015024151,623.14999999999997727,'degC',298.36111168984973574,100.0,'the highest mean temperature of winding or magnet');
INSERT INTO design_constraints VALUES(2,0,'winding_temperature',329.99819511736660615,433.14999999999997727,'degC',103.1518048826333711,100.0,'');
INSERT INTO design_constraints VALUES(2,1,'rotor_stress_ratio',0.052194113716791348811,0.8000000000000000444,'%',0.74780588628320865396,0.8000000000000000444,'');
INSERT INTO design_constraints VALUES(2,2,'cycle',51.169643089766324805,40.0,'Nm',11.169643089766324806,40.0,'at 10 s: 40 Nm at 1000 rpm');
INSERT INTO design_constraints VALUES(2,3,'point start',51.338762274419046604,40.0,'Nm',11.338762274419046605,40.0,'40 Nm at 100 rpm');
INSERT INTO design_constraints VALUES(2,4,'thermal_runaway',327.55055905745314248,623.14999999999997727,'degC',295.59944094254683477,100.0,'the highest mean temperature of winding or magnet');
INSERT INTO design_constraints VALUES(3,0,'winding_temperature',324.85323029069542145,433.14999999999997727,'degC',108.29676970930455582,100.0,'');
INSERT INTO design_constraints VALUES(3,1,'rotor_stress_ratio',0.047832267135111454503,0.8000000000000000444,'%',0.75216773286488858296,0.8000000000000000444,'');
INSERT INTO design_constraints VALUES(3,2,'cycle',95.857552189504161791,40.0,'Nm',55.857552189504161787,40.0,'at 10 s: 40 Nm at 1000 rpm');
INSERT INTO design_constraints VALUES(3,3,'point start',96.134929638328841857,40.0,'Nm',56.134929638328841861,40.0,'40 Nm at 100 rpm');
INSERT INTO design_constraints VALUES(3,4,'thermal_runaway',323.82143599527307741,623.14999999999997727,'degC',299.32856400472689984,100.0,'the highest mean temperature of winding or magnet');
INSERT INTO design_constraints VALUES(4,0,'winding_temperature',325.99161982928995938,433.14999999999997727,'degC',107.15838017071001786,100.0,'');
INSERT INTO design_constraints VALUES(4,1,'rotor_stress_ratio',0.042181115047959183428,0.8000000000000000444,'%',0.75781888495204086098,0.8000000000000000444,'');
INSERT INTO design_constraints VALUES(4,2,'cycle',71.300392015085463982,40.0,'Nm',31.300392015085463982,40.0,'at 10 s: 40 Nm at 1000 rpm');
INSERT INTO design_constraints VALUES(4,3,'point start',71.520009225411442345,40.0,'Nm',31.520009225411442343,40.0,'40 Nm at 100 rpm');
INSERT INTO design_constraints VALUES(4,4,'thermal_runaway',324.15396683136236787,623.14999999999997727,'degC',298.99603316863760937,100.0,'the highest mean temperature of winding or magnet');
CREATE TABLE front (position INTEGER PRIMARY KEY, design INTEGER NOT NULL REFERENCES designs);
INSERT INTO front VALUES(0,2);
CREATE TABLE progress (
    generation INTEGER PRIMARY KEY, evaluations INTEGER, planned_evaluations INTEGER, feasible INTEGER,
    front_size INTEGER, hypervolume REAL, elapsed_s REAL, time_left_s REAL);
INSERT INTO progress VALUES(0,4,4,4,1,0.069832038645282451527,0.079284640000000003445,0.0);
COMMIT;

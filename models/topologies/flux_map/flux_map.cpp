#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "models/machine/defects.hpp"
#include "models/machine/starter.hpp"
#include "models/topologies/builtin.hpp"
#include "models/topologies/flux_map/map_file.hpp"
#include "models/topologies/flux_map/scaling.hpp"

namespace fluxfront {
namespace {

Connection connection_in(const Parameters& keys) {
    return keys.text("winding.connection") == "star" ? Connection::star : Connection::delta;
}

void add_iron_exponent(const Parameters& keys, TabulatedMachine& machine, Defects& defects) {
    constexpr double usual = 1.5;  // midway between hysteresis and eddy currents
    const bool needed = std::ranges::count(machine.losses, 0.0, &TabulatedLoss::exponent) > 0;
    if (!needed && keys.has("losses.iron_exponent")) {
        defects.refuse("losses.iron_exponent and a column iron_loss go together",
                       "Remove it. The file has no iron loss whose rise with speed is open.",
                       {"losses.iron_exponent", "map.file"});
    } else if (needed && !keys.has("losses.iron_exponent")) {
        machine.warnings.push_back(fmt::format(
            "machine.losses.iron_exponent is taken as {}: the iron loss grows with that power of the speed", usual));
    }
    for (TabulatedLoss& loss : machine.losses) {
        loss.exponent = loss.exponent == 0 ? keys.optional_real("losses.iron_exponent").value_or(usual) : loss.exponent;
    }
}

void add_losses(const Parameters& keys, TabulatedMachine& machine, Defects& defects) {
    add_iron_exponent(keys, machine, defects);
    const double of_file = machine.losses.empty() ? 0 : machine.losses.front().speed;
    const double speed = keys.optional_real("losses.speed").value_or(of_file);
    if (of_file > 0 && std::abs(speed / of_file - 1) > 0.01) {
        machine.warnings.push_back("machine.losses.speed overrules the map's own " + format_quantity(of_file, "rpm"));
    }
    for (const auto& [kind, exponent] : {std::pair{LossKind::bearing, 1.0}, {LossKind::windage, 3.0}}) {
        const std::string key = fmt::format("losses.{}", name_of_loss(kind));
        if (!keys.has(key)) {
            continue;
        }
        if (std::ranges::count(machine.losses, kind, &TabulatedLoss::kind) > 0) {
            defects.refuse("the map gives this loss too",
                           "Remove the key, or leave the column out with machine.map.columns.", {key, "map.file"});
        }
        machine.losses.push_back({.kind = kind, .exponent = exponent, .power = {{keys.real(key)}}});
    }
    if (machine.losses.empty() == (speed > 0)) {
        defects.refuse(machine.losses.empty() ? "no loss is given that could hold at this speed"
                                              : "losses are given without the speed at which they hold",
                       "Give losses.speed together with losses.bearing, losses.windage or the file's columns of loss.",
                       {"losses.speed", "map.file"});
    }
    for (TabulatedLoss& loss : machine.losses) {
        loss.speed = speed;
    }
}

void add_masses(const Parameters& keys, TabulatedMachine& machine, Defects& defects) {
    double rest = keys.optional_real("mass.total").value_or(0);
    const auto add = [&](const std::string& part, MaterialRole role, const std::string& grade,
                         const std::string& family) {
        const double mass = keys.real("mass." + part);
        machine.materials.push_back({part, grade, family, mass, mass, role});
        rest -= mass;
    };
    if (keys.has("mass.core")) {
        const Conductor& conductor = *keys.material<Conductor>("winding.conductor");
        add("core", MaterialRole::core, "steel", "steel");
        add("winding", MaterialRole::winding, conductor.name, conductor.family);
        if (keys.has("magnet.material")) {
            const Magnet& magnet = *keys.material<Magnet>("magnet.material");
            add("magnets", MaterialRole::magnet, magnet.name, magnet.family);
        } else if (keys.real("mass.magnets") > 0) {
            defects.refuse("the magnets have a mass, but no material", "Add magnet.material.", {"mass.magnets"});
        }
    }
    if (!keys.has("mass.total")) {
        return;
    }
    machine.materials.push_back({.part = "rest", .mass = std::max(rest, 0.0)});
    if (rest < -1e-9 * keys.real("mass.total")) {
        defects.refuse("the parts weigh more than the total", "Correct them, or leave the total out.",
                       {"mass.total", "mass.core", "mass.winding", "mass.magnets"});
    }
    if (keys.has("stack_length") && !keys.has("mass.core")) {
        defects.refuse("a total mass cannot be scaled to another stack_length",
                       "Add mass.core, mass.winding and mass.magnets.", {"mass.total"});
    }
}

void add_temperatures(const Parameters& keys, TabulatedMachine& machine, Defects& defects) {
    machine.resistance_temperature = keys.real("winding.resistance_temperature");
    machine.resistance_coefficient = keys.material<Conductor>("winding.conductor")->resistivity_coefficient;
    machine.map_temperature = keys.real("map.magnet_temperature");
    machine.magnet_flux_coefficient = keys.optional_real("magnet.flux_coefficient").value_or(0);
    machine.winding_temperature = keys.optional_real("winding.temperature");
    machine.magnet_temperature = keys.optional_real("magnet.temperature");
    if (keys.has("thermal.resistance")) {
        machine.heat = LumpedHeat{keys.real("thermal.resistance"), keys.real("thermal.time_constant"),
                                  keys.optional_real("thermal.magnet_share")};
    }
    const auto settle = [&](const std::string& part, const std::string& found_by, double by_default) {
        const std::string fixed = part + ".temperature";
        if (!keys.has(found_by)) {
            machine.notes.push_back(
                fmt::format("Over the duty, {} is fixed at {}", fixed,
                            format_quantity(keys.optional_real(fixed).value_or(by_default), "degC")));
        } else if (keys.has(fixed)) {
            defects.refuse("is fixed, but follows from " + found_by, "Remove one of the two.", {fixed});
        }
    };
    settle("winding", "thermal.resistance", machine.resistance_temperature);
    if (keys.has("magnet.flux_coefficient")) {
        settle("magnet", "thermal.magnet_share", machine.map_temperature);
    } else if (!machine.loss_map) {
        machine.notes.emplace_back("Without magnet.flux_coefficient, the map holds at every magnet temperature");
    }
}

/// The least inductance between the ends of an axis, which that of the end windings must stay below.
double least_mean_inductance(const TabulatedMachine& machine) {
    return std::min((machine.flux_d.back()[0] - machine.flux_d[0][0]) / (machine.id.back() - machine.id[0]),
                    machine.flux_q.back().back() / machine.iq.back());
}

void rescale(const Parameters& keys, TabulatedMachine& machine, Defects& defects) {
    if (keys.has("stack_length")) {
        const StackChange change{keys.real("map.stack_length"), keys.real("stack_length"),
                                 keys.real("winding.end_share"), keys.real("winding.end_inductance")};
        if (change.end_inductance >= least_mean_inductance(machine)) {
            defects.refuse("the end windings have more inductance than the whole map",
                           "The map has " + format_quantity(least_mean_inductance(machine), "mH", 3) + ".",
                           {"winding.end_inductance"});
        }
        if (machine.overall_length.value_or(change.from) < change.from) {
            defects.refuse("the machine is shorter than its stack", "Give both lengths as it was mapped.",
                           {"size.length", "map.stack_length"});
        }
        change_stack(machine, change);
    }
    if (keys.has("winding.turns")) {
        change_turns(machine, static_cast<double>(keys.integer("winding.turns")) / keys.integer("map.turns"));
    }
}

void add_circuit(const Parameters& keys, const MapFile& map, TabulatedMachine& machine, Defects& defects) {
    if (!keys.has("winding.resistance")) {
        defects.refuse("a flux map needs winding.resistance", "Add it, in ohm: DC, of one phase winding.",
                       {"winding.resistance", "map.file"});
    }
    if (keys.has("stack_length") && !keys.has("map.stack_length")) {
        defects.refuse("map.stack_length is missing", "Add it: the stack's length in the machine that was mapped.",
                       {"map.stack_length"});
    } else if (keys.has("map.stack_length") && !keys.has("stack_length") && !map.per_length) {
        defects.refuse("applies only where stack_length is given, or the map is per unit of length", "Remove it.",
                       {"map.stack_length"});
    }
    machine.connection = connection_in(keys);
    machine.resistance = keys.optional_real("winding.resistance").value_or(0);
    machine.conductor_area = keys.optional_real("winding.conductor_area");
    add_losses(keys, machine, defects);
}

/// An efficiency map holds every loss and limit as the machine was measured.
void check_circuit_is_unread(const Parameters& keys, TabulatedMachine& machine, Defects& defects) {
    for (const char* key : {"stack_length", "winding.turns"}) {
        if (keys.has(key)) {
            defects.refuse("an efficiency map cannot be scaled", "Remove the key, or give a flux map.",
                           {key, "map.file"});
        }
    }
    std::vector<std::string> unread = {"poles",
                                       "map.amplitude",
                                       "map.axes",
                                       "map.current_unit",
                                       "map.flux_unit",
                                       "map.stack_length",
                                       "winding.resistance",
                                       "winding.conductor_area",
                                       "magnet.flux_coefficient",
                                       "losses.speed",
                                       "losses.bearing",
                                       "losses.windage",
                                       "losses.iron_exponent"};
    std::erase_if(unread, [&](const std::string& key) { return !keys.has(key); });
    if (!unread.empty()) {
        machine.warnings.push_back("machine: an efficiency map does not read " + joined(unread));
    }
}

BuildResult build_flux_map(const Parameters& keys) {
    Defects defects;
    if (keys.has("poles") && keys.integer("poles") % 2 != 0) {
        defects.refuse("the number of poles is odd", "Give the poles, not the pole pairs.", {"poles"});
        return std::move(defects).result();
    }
    const std::shared_ptr<const MapFile> map = read_map_file(keys);
    TabulatedMachine machine = map->tables;
    if (machine.loss_map) {
        check_circuit_is_unread(keys, machine, defects);
    } else {
        add_circuit(keys, *map, machine, defects);
    }
    machine.price = keys.optional_real("price");
    machine.inertia = keys.optional_real("inertia");
    machine.outer_diameter = keys.optional_real("size.diameter");
    machine.overall_length = keys.optional_real("size.length");
    add_masses(keys, machine, defects);
    add_temperatures(keys, machine, defects);
    if (const std::optional<BuildDefect> defect = defects.any() ? std::nullopt : find_table_defect(machine)) {
        defects.refuse("in the map, " + defect->problem, defect->remedy, {"map.file", "poles"});
    }
    if (!defects.any()) {
        rescale(keys, machine, defects);
    }
    return defects.any() ? std::move(defects).result() : build_tabulated(std::move(machine));
}

/// The same as the built machine's unknowns, but naming the keys that are missing, and without copying the tables.
Unknowns flux_map_unknowns(const Parameters& keys) {
    Unknowns unknowns = unknowns_of(keys.has("map.file") ? read_map_file(keys)->tables : TabulatedMachine());
    unknowns.add(Machine().unknowns());
    const auto known_by = [&](Aspect aspect, const std::string& key) {
        unknowns.aspects[aspect] = "machine." + key;
        if (keys.has(key)) {
            unknowns.aspects.erase(aspect);
        }
    };
    known_by(Aspect::mass, keys.has("mass.core") ? "mass.core" : "mass.total");
    known_by(Aspect::materials, "mass.core");
    known_by(Aspect::cost,
             keys.has("price") || (unknowns.has(Aspect::circuit) && !keys.has("mass.core")) ? "price" : "mass.core");
    known_by(Aspect::inertia, "inertia");
    known_by(Aspect::size, "size.diameter");
    known_by(Aspect::conductor_area, "winding.conductor_area");
    known_by(Aspect::winding_heat, "thermal.resistance");
    known_by(Aspect::magnet_heat, "thermal.magnet_share");
    if (unknowns.has(Aspect::ripple)) {
        unknowns.aspects[Aspect::ripple] = "a column torque_ripple in machine.map.file";
    }
    std::erase_if(unknowns.losses,
                  [&](LossKind kind) { return keys.has(fmt::format("losses.{}", name_of_loss(kind))); });
    if (connection_in(keys) == Connection::delta) {
        unknowns.losses.insert(LossKind::circulating);
    }
    return unknowns;
}

constexpr const char* flux_map_starter =
    R"(machine:                          # every figure is made up: put in those of your machine
  type: flux_map
  poles: 8
  map:
    stack_length: 130 mm          # of the machine that was mapped
    turns: 7
    file: |                       # or the name of a file
      id [A peak], iq [A peak], flux_d [Wb], flux_q [Wb]
      -400,        0,           -0.012,      0.000
      -400,        200,         -0.012,      0.085
      -400,        400,         -0.012,      0.125
      -200,        0,           0.024,       0.000
      -200,        200,         0.024,       0.085
      -200,        400,         0.024,       0.125
      0,           0,           0.060,       0.000
      0,           200,         0.060,       0.085
      0,           400,         0.060,       0.125
  stack_length: {min: 80 mm, max: 180 mm, start: 130 mm}   # a range makes a variable
  winding:
    turns: {min: 5, max: 9, start: 7}
    resistance: 15 mohm
    end_share: 0.4
    end_inductance: 10 uH
  magnet: {material: N42UH, flux_coefficient: -0.12 %/K}
  thermal: {resistance: 0.03 K/W, time_constant: 200 s, magnet_share: 1}
  mass: {core: 24 kg, winding: 5 kg, magnets: 1.2 kg}
  inertia: 0.02 kg m2
cooling: {coolant_temperature: 65 degC}
constraints:                      # meeting the duty is always one
  - winding_temperature <= 160 degC
)";

}  // namespace

Topology flux_map_topology() {
    return {
        .name = mapped_machine_type,
        .help =
            "a machine known by a measured or computed map of its flux linkages or its efficiency, with no geometry",
        .parameters = flux_map_parameters(),
        .build = build_flux_map,
        .unknowns = flux_map_unknowns,
        .starter = city_car_starter(flux_map_starter, false)};
}

}  // namespace fluxfront

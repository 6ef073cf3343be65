#pragma once

#include <functional>

#include "models/topologies/tabulated/tabulated_machine.hpp"

namespace fluxfront::test {

inline CurrentTable table_of(const TabulatedMachine& machine, const std::function<double(double, double)>& value_at) {
    CurrentTable table;
    for (const double id : machine.id) {
        std::vector<double>& row = table.emplace_back();
        for (const double iq : machine.iq) {
            row.push_back(value_at(id, iq));
        }
    }
    return table;
}

/// Constant inductances on uneven axes, and nothing else known.
inline TabulatedMachine linear_tables(double magnet_flux = 0.07, double l_d = 0.25e-3, double l_q = 0.6e-3) {
    TabulatedMachine machine{
        .pole_pairs = 4, .resistance = 0.02, .id = {-400, -250, -120, -50, 0, 80}, .iq = {0, 60, 200, 450}};
    machine.flux_d = table_of(machine, [&](double id, double) { return magnet_flux + l_d * id; });
    machine.flux_q = table_of(machine, [&](double, double iq) { return l_q * iq; });
    return machine;
}

}  // namespace fluxfront::test

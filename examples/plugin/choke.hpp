// An air-cored choke for a drive's output filter, as a model that returns metrics. Every number is SI.

#pragma once

#include <fluxfront/plugin.hpp>

inline fluxfront::plugin::Answer evaluate_choke(const fluxfront::plugin::Request& request) {
    constexpr double pi = 3.141592653589793;
    const double radius = request.numbers.at("mean_radius");
    const double length = request.numbers.at("length");
    const double depth = request.numbers.at("depth");
    const double fill = request.numbers.at("fill_factor");
    const bool copper = request.choices.at("conductor") == "copper";

    fluxfront::plugin::Answer answer;
    if (depth >= 2 * radius) {
        answer.infeasible = "the winding leaves no bore";
        answer.severity = depth / (2 * radius);
        return answer;
    }
    // Wheeler's formula for a coil of many layers: 0.8 a^2 N^2 / (6 a + 9 b + 10 c) microhenry, in inches.
    const double per_turn_squared = 0.8e-6 / 0.0254 * radius * radius / (6 * radius + 9 * length + 10 * depth);
    const double turns_squared = request.numbers.at("inductance") / per_turn_squared;
    const double metal_area = fill * length * depth;
    answer.metrics["resistance"] = (copper ? 1.724e-8 : 2.826e-8) * turns_squared * 2 * pi * radius / metal_area;
    answer.metrics["mass"] = (copper ? 8960 : 2700) * metal_area * 2 * pi * radius;
    return answer;
}

inline fluxfront::plugin::Model choke_model() {
    fluxfront::plugin::Model model;
    model.name = "choke";
    model.help = "an air-cored coil, with the turns that its inductance needs";
    model.parameters = {{"inductance", "mH", "", "to be reached"},
                        {"mean_radius", "mm", "", "of the winding"},
                        {"length", "mm", "", "along the axis"},
                        {"depth", "mm", "length", "along the radius"},
                        {"fill_factor", "", "0.7", "the metal's share of the winding"},
                        {"conductor", "", "copper", "the metal", false, {"copper", "aluminium"}}};
    model.metrics = {{"resistance", "mohm", "DC, at 20 degC"}, {"mass", "kg", "of the metal"}};
    model.evaluate = evaluate_choke;
    return model;
}

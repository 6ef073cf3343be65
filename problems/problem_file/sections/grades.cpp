#include "problems/problem_file/sections/grades.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <string_view>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/materials/fitted_curve.hpp"
#include "core/parameters/value_text.hpp"
#include "problems/problem_file/document/yaml.hpp"

namespace fluxfront {
namespace {

// Each of these calls `visit(key, member)` for every figure of its kind. The keys are part of the run's format.

void each_figure(SaturationTerm& term, const auto& visit) {
    visit("polarization", term.polarization);
    visit("knee_field", term.knee_field);
    visit("sharpness", term.sharpness);
}

void each_figure(Material& material, const auto& visit) {
    visit("name", material.name);
    visit("family", material.family);
    visit("source", material.source);
    visit("density", material.density);
    visit("resistivity", material.resistivity);
    visit("thermal_conductivity", material.thermal_conductivity);
    visit("specific_heat", material.specific_heat);
    visit("youngs_modulus", material.youngs_modulus);
    visit("poisson_ratio", material.poisson_ratio);
    visit("strength", material.strength);
}

void each_figure(Steel& steel, const auto& visit) {
    each_figure(static_cast<Material&>(steel), visit);
    visit("thickness", steel.thickness);
    visit("hysteresis_coefficient", steel.loss.hysteresis);
    visit("hysteresis_exponent", steel.loss.exponent);
    visit("eddy_coefficient", steel.loss.eddy);
    visit("excess_coefficient", steel.loss.excess);
    visit("excess_exponent", steel.loss.excess_exponent);
    visit("saturation_coefficient", steel.loss.saturation);
    visit("skin_frequency", steel.loss.skin_frequency);
    visit("loss_error", steel.loss_error);
    visit("curve", steel.curve);
}

void each_figure(Magnet& magnet, const auto& visit) {
    each_figure(static_cast<Material&>(magnet), visit);
    visit("remanence", magnet.remanence);
    visit("remanence_coefficient", magnet.remanence_coefficient);
    visit("recoil_permeability", magnet.recoil_permeability);
    visit("knee_field", magnet.knee_field);
    visit("knee_coefficient", magnet.knee_coefficient);
    visit("max_temperature", magnet.max_temperature);
}

void each_figure(Conductor& conductor, const auto& visit) {
    each_figure(static_cast<Material&>(conductor), visit);
    visit("resistivity_coefficient", conductor.resistivity_coefficient);
}

template <class Kind>
Entry figures_entry(Kind figures);

/// A number takes the shortest digits that read back as the same number.
Entry figure_entry(const auto& figure) {
    return {Entry::Kind::scalar, "", fmt::format("{}", figure)};
}

Entry figure_entry(const std::shared_ptr<const BhCurve>& curve) {
    Entry list{Entry::Kind::list};
    std::ranges::transform(saturation_terms(*curve), std::back_inserter(list.children), figures_entry<SaturationTerm>);
    return list;
}

template <class Kind>
Entry figures_entry(Kind figures) {
    Entry map{Entry::Kind::map};
    each_figure(figures, [&](const char* key, const auto& figure) {
        map.children.push_back(figure_entry(figure));
        map.children.back().key = key;
    });
    return map;
}

InputError damaged_figure(const Entry& entry, const std::string& key, const std::string& problem) {
    return {entry.where, key, problem, "The run is damaged. Evaluate its problem file instead."};
}

template <class Kind>
Kind read_figures(const Entry& map);

void read_figure(const Entry& entry, std::string& text) {
    text = entry.scalar(entry.key);
}

void read_figure(const Entry& entry, double& number) {
    const std::string& text = entry.scalar(entry.key);
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size()) {
        throw damaged_figure(entry, entry.key, in_quotes(text) + " is no number");
    }
}

void read_figure(const Entry& entry, std::shared_ptr<const BhCurve>& curve) {
    std::vector<SaturationTerm> terms;
    std::ranges::transform(entry.items(), std::back_inserter(terms), read_figures<SaturationTerm>);
    curve = make_fitted_curve(std::move(terms));
}

template <class Kind>
Kind read_figures(const Entry& map) {
    Kind figures{};
    each_figure(figures, [&](const char* key, auto& figure) {
        const Entry* entry = map.find(key);
        // Version 0.1.0 had the plain law of iron loss, which these figures' defaults give.
        constexpr std::array<std::string_view, 3> later = {"excess_exponent", "saturation_coefficient",
                                                           "skin_frequency"};
        if (entry != nullptr) {
            read_figure(*entry, figure);
        } else if (std::ranges::count(later, key) == 0) {
            throw damaged_figure(map, key, "is missing");
        }
    });
    return figures;
}

/// The list of the document that holds one kind of material.
struct GradeList {
    const char* key;
    Parameters::Value (*read)(const Entry&);
    Entry (*write)(const Parameters::Value&);
};

template <class Kind>
GradeList grade_list(const char* key) {
    return {
        key, [](const Entry& map) { return Parameters::Value(std::make_shared<const Kind>(read_figures<Kind>(map))); },
        [](const Parameters::Value& grade) { return figures_entry(*std::get<std::shared_ptr<const Kind>>(grade)); }};
}

const std::map<ParameterKind, GradeList>& grade_lists() {
    static const std::map<ParameterKind, GradeList> lists = {
        {ParameterKind::steel, grade_list<Steel>("steels")},
        {ParameterKind::magnet, grade_list<Magnet>("magnets")},
        {ParameterKind::conductor, grade_list<Conductor>("conductors")},
        {ParameterKind::sleeve, grade_list<Sleeve>("sleeves")}};
    return lists;
}

}  // namespace

Grades::Grades(const Documents& stored) {
    if (const auto found = stored.find(materials_document); found != stored.end()) {
        stored_ = parse_yaml(found->second, found->first, {});
    }
}

bool Grades::is_material(ParameterKind kind) {
    return grade_lists().contains(kind);
}

Parameters::Value Grades::find(ParameterKind kind, const std::string& name) {
    const GradeList& list = grade_lists().at(kind);
    const std::string wanted = lower_case(trimmed(name));
    const Entry* stored = stored_.find(list.key);
    for (const Entry& entry : stored == nullptr ? std::span<const Entry>() : stored->items()) {
        const Parameters::Value grade = list.read(entry);
        if (lower_case(value_text(grade)) == wanted) {
            return found_.try_emplace({kind, wanted}, grade).first->second;
        }
    }
    return found_.try_emplace({kind, wanted}, parse_value({.kind = kind}, name)).first->second;
}

std::string Grades::document() const {
    Entry root{Entry::Kind::map};
    for (const auto& [key, grade] : found_) {
        const GradeList& list = grade_lists().at(key.first);
        if (root.find(list.key) == nullptr) {
            root.children.push_back({Entry::Kind::list, list.key});
        }
        root.find(list.key)->children.push_back(list.write(grade));
    }
    return to_yaml(root);
}

}  // namespace fluxfront

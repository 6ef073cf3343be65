#include <algorithm>
#include <fstream>
#include <iostream>

#include <fmt/format.h>

#include "app/inputs.hpp"
#include "app/point_flags.hpp"
#include "core/input/text.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/evaluation/metrics.hpp"
#include "problems/problem_file/fixed_design.hpp"
#include "reports/designs/design_report.hpp"
#include "reports/exports/exports.hpp"
#include "reports/pictures/drawing_svg.hpp"
#include "reports/records/output_file.hpp"

namespace fluxfront {
namespace {

using ExportedFiles = std::vector<std::pair<std::filesystem::path, std::string>>;

/// One design, and what each format makes of it. Nothing is built or solved that a format does not need.
class Exporter {
public:
    explicit Exporter(const Arguments& arguments)
        : arguments_(arguments),
          out_(arguments.out.value_or("")),
          flagged_(point_from_flags(arguments)),
          chosen_(choose_design(arguments)),
          candidate_(chosen_.problem.candidate(chosen_.values)) {
        print_warnings(chosen_.problem);
    }

    ExportedFiles dxf() { return {{out_, drawing_dxf(drawn_model().views->cross_section())}}; }

    ExportedFiles svg() {
        Machine& machine = drawn_model();
        return {{out_, drawing_svg(machine.views->cross_section(), title(),
                                   names_a_point() ? machine.views->field_picture(point()) : std::nullopt)}};
    }

    ExportedFiles vtk() {
        Machine& machine = drawn_model();
        return {{out_, field_vtk(present(machine.views->field_picture(point())))}};
    }

    ExportedFiles femm() { return {{out_, femm_model(plane_model(Extent::whole), title())}}; }

    ExportedFiles getdp() {
        const bool has_ending = out_.extension() == ".pro" || out_.extension() == ".geo";
        const std::filesystem::path stem = has_ending ? out_.parent_path() / out_.stem() : out_;
        const GetdpModel files = getdp_model(plane_model(Extent::sector), stem.filename(), title());
        return {{stem.string() + ".pro", files.problem}, {stem.string() + ".geo", files.geometry}};
    }

    ExportedFiles csv() {
        ExportedFiles files;
        if (arguments_.map != "efficiency") {
            files.emplace_back(out_, flux_map().csv());
        }
        if (arguments_.map == "efficiency" || (!arguments_.map && chosen_.problem.has_section("duty"))) {
            chosen_.problem.require_duty();
            files.emplace_back(arguments_.map ? out_ : out_.parent_path() / (out_.stem().string() + "-efficiency.csv"),
                               efficiency_map_csv(Performance(candidate_.design, model()).map(), unknowns()));
        }
        return files;
    }

    ExportedFiles mat() { return {{out_, flux_map().mat()}}; }

    ExportedFiles yaml() {
        const FixedDesign fixed = fixed_design(chosen_.problem, chosen_.values, out_.stem());
        ExportedFiles files = {
            {out_, "# Exported by Fluxfront: one design, with every variable fixed.\n" + fixed.text}};
        for (const auto& [name, text] : fixed.tables) {
            files.emplace_back(out_.parent_path() / name, text);
        }
        for (const std::string& warning : fixed.warnings) {
            std::cerr << "warning: " << warning << '\n';
        }
        return files;
    }

    /// The conditions at which the files hold.
    Record conditions;

private:
    std::string title() const {
        return chosen_.problem.name() + (arguments_.design ? fmt::format(", design {}", *arguments_.design) : "");
    }
    bool names_a_point() const {
        return arguments_.id || arguments_.iq || arguments_.torque || arguments_.field_current;
    }
    Unknowns unknowns() { return unknowns_of(candidate_.design, model()); }
    std::optional<Drive> drive() const {
        return chosen_.problem.has_section("drive") ? std::optional(drive_of(candidate_.design.drive)) : std::nullopt;
    }

    Machine& model() {
        if (model_ == nullptr) {
            model_ = chosen_.problem.build(candidate_);
        }
        return *model_;
    }

    Machine& drawn_model() {
        require_drawing(chosen_.problem, chosen_.problem.unknowns(), "--format");
        require_drawing(chosen_.problem, unknowns(), "--format");
        return model();
    }

    template <class Part>
    Part present(std::optional<Part> part) const {
        if (!part) {
            throw InputError({}, "--format",
                             "a machine of type " + chosen_.problem.topology().name + " has no plane field",
                             "Export its drawing as dxf or svg, or its maps as csv or mat.");
        }
        return std::move(*part);
    }

    OperatingPoint point() {
        OperatingPoint at = point_for_model(flagged_, arguments_, chosen_.problem, model(), drive());
        if (!names_a_point() && drive() && chosen_.problem.has_section("duty")) {
            at = Performance(candidate_.design, model()).strongest_point();
            at.temperatures =
                arguments_.temperature || arguments_.magnet_temperature ? flagged_.temperatures : at.temperatures;
        }
        conditions.number("id", at.currents.d, "A")
            .number("iq", at.currents.q, "A")
            .number("magnet_temperature", at.temperatures.magnet, "degC")
            .number("torque", model().electromagnetics->analyze(at, {}).response.flux.torque, "Nm");
        return at;
    }

    PlaneModel plane_model(Extent extent) {
        Machine& machine = drawn_model();
        PlaneModel plane = present(machine.views->plane_model(point(), extent));
        if (plane.skewed) {
            std::cerr
                << "warning: the machine is skewed, and the exported model is not: its torque and ripple are higher\n";
        }
        return plane;
    }

    FluxMap flux_map() {
        Machine& machine = model();
        const std::optional<Drive> limits = drive();
        if (!limits) {
            throw InputError(chosen_.problem.where("drive"), "drive", "is missing",
                             "A flux map reaches its max_current.");
        }
        FluxMap map(machine, *limits, flagged_.temperatures.magnet, !unknowns().has(Aspect::ripple));
        conditions.number("highest_current", map.highest_current(), "A peak")
            .number("magnet_temperature", flagged_.temperatures.magnet, "degC");
        return map;
    }

    const Arguments& arguments_;
    std::filesystem::path out_;
    OperatingPoint flagged_;
    ChosenDesign chosen_;
    Candidate candidate_;
    std::unique_ptr<Machine> model_;
};

struct ExportFormat {
    std::string name;
    std::vector<std::string> endings;
    ExportedFiles (Exporter::*files)();
    bool takes_currents = false;
};

ExportFormat chosen_format(const Arguments& arguments) {
    const std::vector<ExportFormat> formats = {
        {"dxf", {".dxf"}, &Exporter::dxf},         {"svg", {".svg"}, &Exporter::svg, true},
        {"femm", {".fem"}, &Exporter::femm, true}, {"getdp", {".pro", ".geo"}, &Exporter::getdp, true},
        {"vtk", {".vtk"}, &Exporter::vtk, true},   {"csv", {".csv"}, &Exporter::csv},
        {"mat", {".mat"}, &Exporter::mat},         {"yaml", {".yaml", ".yml"}, &Exporter::yaml}};
    const std::string ending = lower_case(std::filesystem::path(arguments.out.value_or("")).extension().string());
    std::vector<std::string> names;
    for (const ExportFormat& format : formats) {
        if (arguments.format ? lower_case(*arguments.format) == format.name
                             : std::ranges::count(format.endings, ending) > 0) {
            return format;
        }
        names.push_back(format.name);
    }
    throw InputError(
        {}, "--format",
        arguments.format ? "unknown format " + in_quotes(*arguments.format) : "is missing, and --out does not show it",
        "Use one of: " + joined(names) + ".");
}

void refuse_idle_flags(const Arguments& arguments, const ExportFormat& format) {
    const auto refuse = [&](bool idle, const char* flag, const std::string& remedy = "Leave it out.") {
        if (idle) {
            throw InputError({}, flag, "has no effect on this " + format.name + " export", remedy);
        }
    };
    const bool takes_heat =
        format.takes_currents || format.name == "mat" || (format.name == "csv" && arguments.map != "efficiency");
    refuse(arguments.map && format.name != "csv", "--map");
    refuse(arguments.id && !format.takes_currents, "--id");
    refuse(arguments.iq && !format.takes_currents, "--iq");
    refuse(arguments.torque && !format.takes_currents, "--torque");
    refuse(arguments.field_current && !format.takes_currents, "--field-current");
    refuse(arguments.temperature && !takes_heat, "--temperature");
    refuse(arguments.magnet_temperature && !takes_heat, "--magnet-temperature");
    refuse(arguments.speed && !arguments.torque && !arguments.id && !arguments.iq, "--speed", "It goes with --torque.");
}

/// An earlier export begins as the new one does. Anything else may be the user's only copy.
void refuse_to_replace(const std::filesystem::path& path, const std::string& bytes) {
    constexpr std::size_t telling = 32;
    std::string head(telling, '\0');
    std::ifstream file(path, std::ios::binary);
    head.resize(file.read(head.data(), telling).gcount());
    if (!bytes.starts_with(head)) {
        throw InputError({path.string()}, "--out", "is there already, and is no such export",
                         "Name another file, or add --overwrite.");
    }
}

}  // namespace

CommandResult run_export(const Arguments& arguments) {
    const ExportFormat format = chosen_format(arguments);
    refuse_idle_flags(arguments, format);
    check_output(arguments.out, "--out", "");
    Exporter exporter(arguments);
    const ExportedFiles files = (exporter.*format.files)();
    std::vector<std::string> names;
    for (const auto& [path, bytes] : files) {
        if (!arguments.overwrite) {
            refuse_to_replace(path, bytes);
        }
        names.push_back(path);
    }
    for (const auto& [path, bytes] : files) {
        write_whole(path, bytes);
    }
    return {exporter.conditions.text("format", format.name).lines("files", names)};
}

}  // namespace fluxfront

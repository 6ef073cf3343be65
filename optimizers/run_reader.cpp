#include <algorithm>

#include <fmt/format.h>

#include "core/errors.hpp"
#include "optimizers/database.hpp"
#include "optimizers/run_format.hpp"
#include "optimizers/run_store.hpp"

namespace fluxfront {
namespace {

constexpr const char* run_remedy = "Give the folder that optimize wrote, or the run.sqlite in it.";

template <class Enum>
Enum stored_enum(const Database& database, std::span<const std::string_view> names, const std::string& name) {
    const auto found = std::ranges::find(names, name);
    if (found == names.end()) {
        throw InputError({database.file()}, "", "holds the unknown word \"" + name + "\"",
                         "Use the Fluxfront that wrote it.");
    }
    return static_cast<Enum>(found - names.begin());
}

/// A row of one NULL where the key is absent.
Database::Row run_entry(Database& database, const char* key) {
    return database.run("SELECT (SELECT value FROM run WHERE key = ?)", {key}).at(0);
}

EvaluatedDesign read_design(Database& database, const Database::Row& head) {
    EvaluatedDesign design{head.integer(0), head.integer(1), head.integer(2)};
    Evaluation& evaluation = design.evaluation;
    evaluation.outcome = stored_enum<Outcome>(database, run_format::outcomes, head.text(3));
    evaluation.reason = head.text(4);
    for (const auto& row :
         database.run("SELECT value FROM design_values WHERE design = ? ORDER BY variable", {design.id})) {
        design.values.push_back(row.real(0));
    }
    for (const auto& row : database.run("SELECT metric, value FROM design_metrics WHERE design = ?", {design.id})) {
        evaluation.metrics[row.text(0)] = row.real(1);
    }
    for (const auto& row : database.run("SELECT name, value, bound, display_unit, margin, scale, note "
                                        "FROM design_constraints WHERE design = ? ORDER BY position",
                                        {design.id})) {
        evaluation.constraints.push_back(
            {row.text(0), row.real(1), row.real(2), row.text(3), row.real(4), row.real(5), row.text(6)});
    }
    return design;
}

std::vector<EvaluatedDesign> read_designs(Database& database, const std::string& selection,
                                          const std::vector<Database::Value>& parameters = {}) {
    std::vector<EvaluatedDesign> designs;
    for (const auto& head :
         database.run("SELECT id, generation, island, outcome, reason FROM designs " + selection, parameters)) {
        designs.push_back(read_design(database, head));
    }
    return designs;
}

}  // namespace

RunReader::RunReader(const std::filesystem::path& run) {
    const std::filesystem::path path = std::filesystem::is_directory(run) ? run / "run.sqlite" : run;
    if (!std::filesystem::is_regular_file(path)) {
        throw InputError({path.string()}, "", "there is no such run", run_remedy);
    }
    Database::Row marks;
    try {
        database_ = std::make_unique<Database>(path, Database::Access::read);
        marks = database_->run("SELECT * FROM pragma_application_id, pragma_user_version").at(0);
    } catch (const std::runtime_error& error) {
        throw InputError({}, "", error.what(), run_remedy);
    }
    if (marks.integer(0) != run_format::application_id) {
        throw InputError({path.string()}, "", "is not a Fluxfront run", run_remedy);
    }
    if (marks.integer(1) > run_format::version) {
        throw InputError(
            {path.string()}, "",
            fmt::format("has format {}, and this Fluxfront reads up to {}", marks.integer(1), run_format::version),
            "Use a later Fluxfront.");
    }
}

RunReader::~RunReader() = default;

std::string RunReader::problem_name() const {
    return run_entry(*database_, "problem_name").text(0);
}

std::map<std::string, std::string> RunReader::documents() const {
    std::map<std::string, std::string> found;
    for (const auto& row : database_->run("SELECT name, text FROM documents")) {
        found[row.text(0)] = row.text(1);
    }
    return found;
}

SearchSettings RunReader::settings() const {
    const auto entry = [&](const char* key) { return run_entry(*database_, key); };
    return {entry("algorithm").text(0), entry("islands").integer(0), entry("population").integer(0),
            entry("generations").integer(0), static_cast<std::uint32_t>(entry("seed").real(0))};
}

std::vector<Variable> RunReader::variables() const {
    std::vector<Variable> found;
    for (const auto& row :
         database_->run("SELECT name, kind, display_unit, min, max, step, start FROM variables ORDER BY position")) {
        found.push_back({row.text(0), stored_enum<VariableKind>(*database_, run_format::variable_kinds, row.text(1)),
                         row.text(2), row.real(3), row.real(4), row.real(5), row.real(6)});
    }
    for (const auto& row : database_->run("SELECT variable, name FROM choices ORDER BY variable, position")) {
        found.at(row.integer(0)).choices.push_back(row.text(1));
    }
    return found;
}

std::vector<Objective> RunReader::objectives() const {
    std::vector<Objective> found;
    for (const auto& row : database_->run("SELECT metric, maximize FROM objectives ORDER BY position")) {
        found.push_back({row.text(0), row.integer(1) != 0});
    }
    return found;
}

std::vector<MetricSpec> RunReader::metrics() const {
    std::vector<MetricSpec> found;
    for (const auto& row : database_->run("SELECT name, display_unit, help FROM metrics ORDER BY position")) {
        found.push_back({row.text(0), row.text(1), row.text(2)});
    }
    return found;
}

SearchProgress RunReader::progress() const {
    SearchProgress last;
    for (const auto& row :
         database_->run("SELECT generation, evaluations, planned_evaluations, feasible, front_size, "
                        "hypervolume, elapsed_s, time_left_s FROM progress ORDER BY generation DESC LIMIT 1")) {
        last = {row.integer(0), row.integer(1), row.integer(2), row.integer(3),
                row.integer(4), row.real(5),    row.real(6),    row.real(7)};
    }
    for (const auto& row :
         database_->run("SELECT reference FROM objectives WHERE reference NOT NULL ORDER BY position")) {
        last.reference_point.push_back(row.real(0));
    }
    return last;
}

std::optional<StopReason> RunReader::stop_reason() const {
    const Database::Row entry = run_entry(*database_, "stop_reason");
    if (entry.is_null(0)) {
        return std::nullopt;
    }
    return stored_enum<StopReason>(*database_, run_format::stop_reasons, entry.text(0));
}

EvaluatedDesign RunReader::design(int id) const {
    const std::vector<EvaluatedDesign> found = read_designs(*database_, "WHERE id = ?", {id});
    if (found.empty()) {
        const int count = progress().evaluations;
        throw InputError({database_->file()}, "", fmt::format("the run has no design {}", id),
                         count == 0 ? "It has stored none yet."
                                    : fmt::format("Use an id from 1 to {}; front.csv lists the best.", count));
    }
    return found[0];
}

std::vector<EvaluatedDesign> RunReader::designs() const {
    return read_designs(*database_, "ORDER BY id");
}

std::vector<EvaluatedDesign> RunReader::front() const {
    return read_designs(*database_, "JOIN front ON front.design = id ORDER BY position");
}

}  // namespace fluxfront

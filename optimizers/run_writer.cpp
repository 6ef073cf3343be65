#include <fmt/format.h>

#include "optimizers/database.hpp"
#include "optimizers/run_format.hpp"
#include "optimizers/run_store.hpp"

namespace fluxfront {
namespace {

void insert_row(Database& database, const char* table, const std::vector<Database::Value>& cells) {
    database.run(fmt::format("INSERT INTO {} VALUES ({})", table, fmt::join(std::vector(cells.size(), '?'), ",")),
                 cells);
}

void write_settings(Database& database, const std::string& problem_name, const SearchSettings& settings) {
    insert_row(database, "run", {"problem_name", problem_name});
    insert_row(database, "run", {"algorithm", settings.algorithm});
    insert_row(database, "run", {"islands", settings.islands});
    insert_row(database, "run", {"population", settings.population});
    insert_row(database, "run", {"generations", settings.generations});
    insert_row(database, "run", {"seed", settings.seed});
}

void write_problem(Database& database, const SearchProblem& problem) {
    for (const auto& [name, text] : problem.documents()) {
        insert_row(database, "documents", {name, text});
    }
    for (int position = 0; const Variable& variable : problem.variables()) {
        const std::string kind(run_format::variable_kinds.at(static_cast<std::size_t>(variable.kind)));
        insert_row(
            database, "variables",
            {position, variable.name, kind, variable.unit, variable.min, variable.max, variable.step, variable.start});
        for (int index = 0; const std::string& choice : variable.choices) {
            insert_row(database, "choices", {position, index++, choice});
        }
        ++position;
    }
    for (int position = 0; const Objective& objective : problem.objectives()) {
        insert_row(database, "objectives", {position++, objective.metric, objective.maximize ? 1 : 0, nullptr});
    }
    for (int position = 0; const MetricSpec& metric : problem.metrics()) {
        insert_row(database, "metrics", {position++, metric.name, metric.unit, metric.help});
    }
}

void write_design(Database& database, const EvaluatedDesign& design) {
    const Evaluation& evaluation = design.evaluation;
    const std::string outcome(run_format::outcomes.at(static_cast<std::size_t>(evaluation.outcome)));
    insert_row(database, "designs",
               {design.id, design.generation, design.island, outcome, evaluation.reason, evaluation.violation(),
                evaluation.feasible() ? 1 : 0});
    for (int position = 0; const double value : design.values) {
        insert_row(database, "design_values", {design.id, position++, value});
    }
    for (const auto& [metric, value] : evaluation.metrics) {
        insert_row(database, "design_metrics", {design.id, metric, value});
    }
    for (int position = 0; const auto& [name, value, limit, unit, margin, scale, note] : evaluation.constraints) {
        insert_row(database, "design_constraints",
                   {design.id, position++, name, value, limit, unit, margin, scale, note});
    }
}

}  // namespace

RunWriter::RunWriter(const std::filesystem::path& path, const SearchProblem& problem, const SearchSettings& settings) {
    std::filesystem::remove(path);
    std::filesystem::remove(path.string() + "-journal");
    database_ = std::make_unique<Database>(path, Database::Access::create);
    database_->run_script(fmt::format("BEGIN; PRAGMA application_id = {}; PRAGMA user_version = {}; {}",
                                      run_format::application_id, run_format::version, run_format::schema));
    write_settings(*database_, problem.name(), settings);
    write_problem(*database_, problem);
    database_->run("COMMIT");
}

RunWriter::~RunWriter() = default;

void RunWriter::add_generation(std::span<const EvaluatedDesign> designs, std::span<const int> front_ids,
                               const SearchProgress& progress, std::optional<StopReason> stop) {
    Database& database = *database_;
    database.run("BEGIN IMMEDIATE");
    for (const EvaluatedDesign& design : designs) {
        write_design(database, design);
    }
    database.run("DELETE FROM front");
    for (int position = 0; const int id : front_ids) {
        insert_row(database, "front", {position++, id});
    }
    for (int position = 0; const double reference : progress.reference_point) {
        database.run("UPDATE objectives SET reference = ? WHERE position = ?", {reference, position++});
    }
    insert_row(database, "progress",
               {progress.generation, progress.evaluations, progress.planned_evaluations, progress.feasible,
                progress.front_size, progress.hypervolume, progress.elapsed, progress.time_left});
    if (stop) {
        insert_row(database, "run", {"stop_reason", std::string(stop_reason_name(*stop))});
    }
    database.run("COMMIT");
}

}  // namespace fluxfront

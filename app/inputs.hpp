#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/commands.hpp"
#include "problems/problem_file/problem.hpp"

namespace fluxfront {

/// The value [SI] of a flag. A bare number is in the spec's unit; the spec's name is the flag.
double flag_value(const std::string& text, const ParameterSpec& spec);

/// Before any solving. The ending keeps a slip from overwriting a problem file.
void check_output(const std::optional<std::string>& file, const std::string& flag, const std::string& ending);

void require_drawing(const Problem& problem, const Unknowns& unknowns, const std::string& flag);

/// Where --set raises the fidelity to that of the file's re-check, the re-check is left out, with a warning.
Problem problem_for_search(ProblemSource source);

void print_warnings(const std::vector<std::string>& warnings);
void print_warnings(const Problem& problem);

/// A run may come from someone else, so the user is told which program it is about to start.
void tell_stored_program(const Problem& problem);

/// The problem as a rank makes it from the documents of rank 0. Throws if this node cannot evaluate it.
std::unique_ptr<SearchProblem> problem_for_rank(const Documents& documents);

struct ChosenDesign {
    Problem problem;
    std::vector<double> values;
};

/// The start of a problem file, or the design of a run that --design names.
ChosenDesign choose_design(const Arguments& arguments);

}  // namespace fluxfront

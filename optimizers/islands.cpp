#include "optimizers/islands.hpp"

#include <algorithm>

#include <pagmo/algorithm.hpp>
#include <pagmo/island.hpp>
#include <pagmo/islands/thread_island.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

#include "optimizers/offspring.hpp"

namespace fluxfront {
namespace {

constexpr int migration_interval = 3;  // generations
constexpr std::size_t members_per_migrant = 6;

/// pagmo's fitness vector: the objectives, then the shortfall as two inequality constraints.
pagmo::vector_double packed(const Fitness& fitness) {
    pagmo::vector_double values = fitness.objectives;
    values.insert(values.end(), {fitness.shortfall.stages, fitness.shortfall.violation});
    return values;
}

Fitness unpacked(std::span<const double> values) {
    return {{values.begin(), values.end() - 2}, {values[values.size() - 2], values.back()}};
}

/// The problem as one island sees it.
struct IslandProblem {
    Evaluator* evaluator = nullptr;
    int island = 0;

    pagmo::vector_double fitness(const pagmo::vector_double& design) const { return batch_fitness(design); }

    pagmo::vector_double batch_fitness(const pagmo::vector_double& joined_designs) const {
        const auto size = std::ssize(evaluator->problem().variables());
        std::vector<DesignVector> designs;
        for (auto first = joined_designs.begin(); first != joined_designs.end(); first += size) {
            designs.emplace_back(first, first + size);
        }
        pagmo::vector_double joined_fitnesses;
        for (const Fitness& fitness : evaluator->evaluate(island, designs)) {
            std::ranges::copy(packed(fitness), std::back_inserter(joined_fitnesses));
        }
        return joined_fitnesses;
    }

    std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
        std::pair<pagmo::vector_double, pagmo::vector_double> bounds;
        for (const Variable& variable : evaluator->problem().variables()) {
            bounds.first.push_back(variable.min);
            bounds.second.push_back(variable.max);
        }
        return bounds;
    }

    std::size_t get_nobj() const { return evaluator->problem().objectives().size(); }
    std::size_t get_nic() const { return 2; }
};

Members members_of(const pagmo::population& population) {
    Members members{population.get_x()};
    std::ranges::transform(population.get_f(), std::back_inserter(members.fitnesses), unpacked);
    return members;
}

/// The best `size` members, best first.
pagmo::population survivors_of(const pagmo::population& population, std::size_t size) {
    const std::vector<std::size_t> order = rank_by_fitness(members_of(population).fitnesses);
    pagmo::population survivors(population.get_problem(), 0, population.get_seed());
    for (const std::size_t i : std::span(order).first(std::min(size, order.size()))) {
        survivors.push_back(population.get_x()[i], population.get_f()[i]);
    }
    return survivors;
}

/// One generation of NSGA-II with constraint domination. It holds no state: its random numbers follow from the seed,
/// the island and the generation.
struct ConstrainedNsga2 {
    const Evaluator* evaluator = nullptr;
    std::size_t size = 0;
    std::uint32_t seed = 0;
    std::uint32_t island = 0;

    pagmo::population evolve(pagmo::population population) const {
        std::seed_seq seeds{seed, island, static_cast<std::uint32_t>(evaluator->generation())};
        Random random(seeds);
        const std::vector<DesignVector> designs = population.size() == 0
                                                      ? first_designs(*evaluator, size, island == 0, random)
                                                      : offspring_of(members_of(population), *evaluator, size, random);
        pagmo::vector_double joined_designs;
        for (const DesignVector& design : designs) {
            std::ranges::copy(design, std::back_inserter(joined_designs));
        }
        const pagmo::vector_double fitnesses = population.get_problem().batch_fitness(joined_designs);
        const auto width = static_cast<std::ptrdiff_t>(population.get_problem().get_nf());
        auto fitness = fitnesses.begin();
        for (const DesignVector& design : designs) {
            population.push_back(design, {fitness, fitness + width});
            fitness += width;
        }
        return survivors_of(population, size);
    }

    std::string get_name() const { return "Constrained NSGA-II"; }
};

}  // namespace

struct Islands::Ring {
    std::vector<pagmo::island> islands;
};

Islands::Islands(Evaluator& evaluator, const SearchSettings& settings)
    : evaluator_(evaluator), settings_(settings), ring_(std::make_unique<Ring>()) {
    ring_->islands.reserve(settings.islands);
    for (int island = 0; island < settings.islands; ++island) {
        const ConstrainedNsga2 algorithm{&evaluator, static_cast<std::size_t>(settings.population), settings.seed,
                                         static_cast<std::uint32_t>(island)};
        const bool in_default_arena = false;  // an island mostly waits for the evaluator, and would block a worker
        ring_->islands.emplace_back(pagmo::thread_island(in_default_arena), pagmo::algorithm(algorithm),
                                    pagmo::population(IslandProblem{&evaluator, island}, 0, settings.seed));
    }
}

Islands::~Islands() = default;

std::span<const EvaluatedDesign> Islands::advance() {
    if (evaluator_.generation() > 0 && evaluator_.generation() % migration_interval == 0) {
        migrate();
    }
    for (pagmo::island& island : ring_->islands) {
        island.evolve();
    }
    for (pagmo::island& island : ring_->islands) {
        island.wait_check();
    }
    return evaluator_.close_generation();
}

/// Each island takes the best members of its neighbour that it lacks, and they compete with its own.
void Islands::migrate() {
    const std::size_t migrants = std::max<std::size_t>(1, settings_.population / members_per_migrant);
    pagmo::population neighbour = ring_->islands.back().get_population();
    for (pagmo::island& island : ring_->islands) {
        const pagmo::population residents = island.get_population();
        pagmo::population mixed = residents;
        for (std::size_t i = 0; i < neighbour.size() && mixed.size() < residents.size() + migrants; ++i) {
            if (std::ranges::count(residents.get_x(), neighbour.get_x()[i]) == 0) {
                mixed.push_back(neighbour.get_x()[i], neighbour.get_f()[i]);
            }
        }
        island.set_population(survivors_of(mixed, settings_.population));
        neighbour = residents;
    }
}

}  // namespace fluxfront

#include "optimizers/algorithms/islands.hpp"

#include <algorithm>
#include <condition_variable>
#include <future>
#include <mutex>

#include <pagmo/algorithm.hpp>
#include <pagmo/island.hpp>
#include <pagmo/islands/thread_island.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

#include "optimizers/algorithms/migration.hpp"

namespace fluxfront {
namespace {

/// pagmo's fitness vector: the objectives, then the shortfall as two inequality constraints.
pagmo::vector_double packed(const Fitness& fitness) {
    pagmo::vector_double values = fitness.objectives;
    values.insert(values.end(), {fitness.shortfall.stages, fitness.shortfall.violation});
    return values;
}

Fitness unpacked(std::span<const double> values) {
    return {{values.begin(), values.end() - 2}, {values[values.size() - 2], values.back()}};
}

/// Lets so many threads in at once. (GCC 12's std::counting_semaphore can lose a wake-up.)
class Processors {
public:
    explicit Processors(int count) : free_(count) {}

    void lock() {
        std::unique_lock guard(mutex_);
        freed_.wait(guard, [this] { return free_ > 0; });
        --free_;
    }
    void unlock() {
        const std::lock_guard guard(mutex_);
        ++free_;
        freed_.notify_one();
    }

private:
    std::mutex mutex_;
    std::condition_variable freed_;
    int free_;
};

/// What an island and the coordinating thread hand each other in a generation.
struct Handover {
    int generation = 0;
    const Nursery* nursery = nullptr;
    Members migrants;
    Members notes;  // what pagmo's populations have no place for: the members without design and fitness
    std::promise<std::vector<DesignVector>> designs;
    std::future<std::vector<std::optional<Fitness>>> fitnesses;
};

/// The shape of the problem. Designs are evaluated through the handover, in one batch with the other islands'.
struct IslandProblem {
    const SearchProblem* problem = nullptr;

    pagmo::vector_double fitness(const pagmo::vector_double& design) const {
        return packed(fitness_of(problem->evaluate(design), problem->objectives()));
    }
    std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
        std::pair<pagmo::vector_double, pagmo::vector_double> bounds;
        for (const Variable& variable : problem->variables()) {
            bounds.first.push_back(variable.min);
            bounds.second.push_back(variable.max);
        }
        // pagmo takes no problem without variables, so a fixed design gets one that cannot vary.
        return bounds.first.empty() ? decltype(bounds){{0}, {0}} : bounds;
    }
    std::size_t get_nobj() const { return problem->objectives().size(); }
    std::size_t get_nic() const { return 2; }
};

Members members_of(const pagmo::population& population, Handover& handover) {
    Members members = std::move(handover.notes);
    const bool fixed = population.get_problem().extract<IslandProblem>()->problem->variables().empty();
    for (std::size_t i = 0; i < population.size(); ++i) {
        members[i].design = fixed ? DesignVector() : population.get_x()[i];
        members[i].fitness = unpacked(population.get_f()[i]);
    }
    return members;
}

pagmo::population population_of(const pagmo::problem& problem, const Members& members, Handover& handover) {
    pagmo::population population(problem, 0, 0);
    handover.notes.clear();
    for (const Member& member : members) {
        population.push_back(member.design.empty() ? DesignVector{0} : member.design, packed(member.fitness));
        handover.notes.push_back({.traits = member.traits, .unscreened = member.unscreened});
    }
    return population;
}

/// One generation of any of our algorithms, as a pagmo algorithm. Its random numbers follow from the seed, the island
/// and the generation.
struct IslandAlgorithm {
    const SearchProblem* problem = nullptr;
    const SearchSettings* settings = nullptr;
    int island = 0;
    Handover* handover = nullptr;
    Processors* processors = nullptr;

    pagmo::population evolve(const pagmo::population& population) const {
        const IslandContext context{*problem, *settings, island, handover->generation};
        std::seed_seq seeds{settings->seed, static_cast<std::uint32_t>(island),
                            static_cast<std::uint32_t>(context.generation)};
        Random random(seeds);
        std::unique_ptr<Algorithm> algorithm;
        std::vector<std::optional<Member>> children;
        try {
            const std::lock_guard turn(*processors);
            const auto make = algorithm_kind(get_name()).make;
            Members members = members_of(population, *handover);
            if (!handover->migrants.empty()) {
                members = make(context, members)->admit(handover->migrants, random);
            }
            algorithm = make(context, members);
            children = offspring_of(*algorithm, members, context, *handover->nursery, random);
        } catch (...) {
            handover->designs.set_exception(std::current_exception());
            return population;
        }
        evaluate(children);
        const std::lock_guard turn(*processors);
        return population_of(population.get_problem(), algorithm->survivors(children, random), *handover);
    }

    std::string get_name() const { return settings->algorithm_of(island); }

    /// A child that was not evaluated leaves its place.
    void evaluate(std::vector<std::optional<Member>>& children) const {
        std::vector<DesignVector> designs;
        for (const std::optional<Member>& child : children) {
            if (child) {
                designs.push_back(child->design);
            }
        }
        handover->designs.set_value(std::move(designs));
        const std::vector<std::optional<Fitness>> fitnesses = handover->fitnesses.get();
        auto next = fitnesses.begin();
        for (std::optional<Member>& child : children) {
            if (const std::optional<Fitness> fitness = child ? *next++ : std::nullopt; child && fitness) {
                child->fitness = *fitness;
            } else {
                child.reset();
            }
        }
    }
};

/// Waits for all, and gives the first error. An island would otherwise keep its error for the next generation.
std::exception_ptr wait_for_islands(std::vector<pagmo::island>& islands) {
    std::exception_ptr first;
    for (pagmo::island& island : islands) {
        try {
            island.wait_check();
        } catch (...) {
            first = first ? first : std::current_exception();
        }
    }
    return first;
}

}  // namespace

struct Islands::Archipelago {
    const SearchProblem& problem;
    const SearchSettings& settings;
    Processors processors;
    pagmo::problem shape{IslandProblem{&problem}};
    std::vector<Handover> handovers{static_cast<std::size_t>(settings.islands)};
    std::vector<pagmo::island> islands;  // last, since they wait for their threads as they end
};

Islands::Islands(const SearchProblem& problem, const SearchSettings& settings, int threads)
    : archipelago_(new Archipelago{problem, settings, Processors(threads)}) {
    Archipelago& all = *archipelago_;
    all.islands.reserve(settings.islands);
    for (int island = 0; island < settings.islands; ++island) {
        const bool in_default_arena = false;  // an island mostly waits for its results, and would block a worker
        const IslandAlgorithm algorithm{&problem, &settings, island, &all.handovers[island], &all.processors};
        all.islands.emplace_back(pagmo::thread_island(in_default_arena), pagmo::algorithm(algorithm),
                                 pagmo::population(all.shape, 0, 0));
    }
}

Islands::~Islands() = default;

std::vector<Members> Islands::evolve(const std::vector<Members>& populations, int generation, const Nursery& nursery,
                                     const Evaluate& evaluate) {
    Archipelago& all = *archipelago_;
    const std::size_t count = all.islands.size();
    std::vector<std::promise<std::vector<std::optional<Fitness>>>> answers(count);
    std::vector<std::future<std::vector<DesignVector>>> requests;
    try {
        for (std::size_t i = 0; i < count; ++i) {
            Handover& handover = all.handovers[i];
            handover = {
                .generation = generation,
                .nursery = &nursery,
                .migrants = migrants_to({all.problem, all.settings, static_cast<int>(i), generation}, populations),
                .fitnesses = answers[i].get_future()};
            requests.push_back(handover.designs.get_future());
            all.islands[i].set_population(population_of(all.shape, populations[i], handover));
            all.islands[i].evolve();
        }
        Designs designs(count);
        std::ranges::transform(requests, designs.begin(), [](auto& request) { return request.get(); });
        for (std::size_t i = 0; auto& fitnesses : evaluate(designs)) {
            answers[i++].set_value(std::move(fitnesses));
        }
    } catch (...) {
        answers.clear();  // which releases the islands
        wait_for_islands(all.islands);
        throw;
    }
    if (const std::exception_ptr error = wait_for_islands(all.islands)) {
        std::rethrow_exception(error);
    }
    std::vector<Members> next;
    for (std::size_t i = 0; i < count; ++i) {
        next.push_back(members_of(all.islands[i].get_population(), all.handovers[i]));
    }
    return next;
}

}  // namespace fluxfront

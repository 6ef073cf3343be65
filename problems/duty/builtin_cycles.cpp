#include <algorithm>
#include <array>
#include <span>

#include "core/input/text.hpp"
#include "problems/duty/cycle.hpp"

namespace fluxfront {
namespace {

struct Breakpoint {
    int time;   // s
    int speed;  // km/h
};

// UN Regulation No. 83, type I test, with a manual gearbox: the ends of the operations of the elementary urban cycle
// (ECE-15) and of the extra-urban cycle (EUDC).
constexpr auto urban_breakpoints = std::to_array<Breakpoint>(
    {{0, 0},    {11, 0},   {15, 15},  {23, 15},  {25, 10},  {28, 0},   {49, 0},   {54, 15},  {56, 15},
     {61, 32},  {85, 32},  {93, 10},  {96, 0},   {117, 0},  {122, 15}, {124, 15}, {133, 35}, {135, 35},
     {143, 50}, {155, 50}, {163, 35}, {176, 35}, {178, 32}, {185, 10}, {188, 0},  {195, 0}});
constexpr auto extra_urban_breakpoints = std::to_array<Breakpoint>(
    {{0, 0},     {20, 0},    {25, 15},  {27, 15},  {36, 35},  {38, 35},  {46, 50},   {48, 50},
     {61, 70},   {111, 70},  {119, 50}, {188, 50}, {201, 70}, {251, 70}, {286, 100}, {316, 100},
     {336, 120}, {346, 120}, {362, 80}, {370, 50}, {380, 0},  {400, 0}});

struct CycleRecipe {
    std::string_view name;
    int urban_parts;
    int extra_urban_parts;
};
constexpr auto cycle_recipes =
    std::to_array<CycleRecipe>({{"nedc", 4, 1}, {"ece15", 1, 0}, {"udc", 4, 0}, {"eudc", 0, 1}});

/// Appends a row for each second.
void append_parts(Cycle& cycle, std::span<const Breakpoint> breakpoints, int count) {
    for (int part = 0; part < count; ++part) {
        for (std::size_t i = 1; i < breakpoints.size(); ++i) {
            const Breakpoint from = breakpoints[i - 1];
            const double rise = breakpoints[i].speed - from.speed;
            const int seconds = breakpoints[i].time - from.time;
            for (int second = 1; second <= seconds; ++second) {
                cycle.time.push_back(cycle.time.back() + 1);
                cycle.speed.push_back((from.speed + rise * second / seconds) / 3.6);
            }
        }
    }
}

}  // namespace

std::vector<std::string> builtin_cycle_names() {
    std::vector<std::string> names;
    names.reserve(cycle_recipes.size());
    for (const CycleRecipe& recipe : cycle_recipes) {
        names.emplace_back(recipe.name);
    }
    return names;
}

std::optional<Cycle> builtin_cycle(std::string_view name) {
    for (const CycleRecipe& recipe : cycle_recipes) {
        if (lower_case(name) == recipe.name) {
            Cycle cycle{.time = {0}, .speed = {0}, .notes = {"built in, from the breakpoints of UN Regulation No. 83"}};
            append_parts(cycle, urban_breakpoints, recipe.urban_parts);
            append_parts(cycle, extra_urban_breakpoints, recipe.extra_urban_parts);
            return cycle;
        }
    }
    return std::nullopt;
}

}  // namespace fluxfront

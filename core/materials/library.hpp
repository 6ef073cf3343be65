#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "core/materials/materials.hpp"

namespace fluxfront {

std::span<const std::shared_ptr<const Steel>> builtin_steels();
std::span<const std::shared_ptr<const Magnet>> builtin_magnets();
std::span<const std::shared_ptr<const Conductor>> builtin_conductors();
std::span<const std::shared_ptr<const Sleeve>> builtin_sleeves();

/// Look-ups ignore letter case, and give null for an unknown name.
std::shared_ptr<const Steel> find_steel(std::string_view name);
std::shared_ptr<const Magnet> find_magnet(std::string_view name);
std::shared_ptr<const Conductor> find_conductor(std::string_view name);
std::shared_ptr<const Sleeve> find_sleeve(std::string_view name);

}  // namespace fluxfront

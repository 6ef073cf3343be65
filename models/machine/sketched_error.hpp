#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "core/errors.hpp"
#include "models/machine/drawing.hpp"

namespace fluxfront {

/// A mistake in a shape, with a sketch that shows where it is.
class SketchedError : public InputError {
public:
    SketchedError(const InputError& error, std::vector<Shape> sketch)
        : InputError(error), sketch_(std::make_shared<const std::vector<Shape>>(std::move(sketch))) {}

    const std::vector<Shape>& sketch() const { return *sketch_; }

private:
    std::shared_ptr<const std::vector<Shape>> sketch_;
};

}  // namespace fluxfront

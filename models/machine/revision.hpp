#pragma once

namespace fluxfront {

/// The revision of the built-in physics: the machines, control, duty and heat. Results of two revisions never share a
/// front. docs/architecture.md says when to raise it.
inline constexpr int model_revision = 2;

}  // namespace fluxfront

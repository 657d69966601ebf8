#pragma once

#include "ui/compare/Shortlist.h"

class QWidget;

namespace taktline::ui {

/// Solves the candidate's question as a U if it is straight, or the other way round, and shortlists the
/// design that is nearest to it. It says why if there is none.
void shortlistOtherShape(Document& document, const Candidate& candidate, QWidget* parent);

/// For a U, the straight candidate that is nearest in stations and then in cycle time; otherwise null.
const Candidate* straightTwinOf(const Candidate& cell, std::span<const Candidate> candidates);

} // namespace taktline::ui

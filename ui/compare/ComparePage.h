#pragma once

#include "ui/common/Page.h"

namespace taktline::ui {

class Document;

/// Shortlisted designs side by side, and methods against each other.
class ComparePage : public Page {
    Q_OBJECT

public:
    explicit ComparePage(Document& document);
};

} // namespace taktline::ui

#include "ui/graph/GraphEditor.h"

#include "ui/common/Icons.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/graph/GraphActions.h"
#include "ui/graph/GraphView.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QToolButton>

namespace taktline::ui {

GraphEditor::GraphEditor(Document& document)
    : m_state(document), m_commands(m_state, this), m_view(new GraphView(m_state, m_commands)),
      m_actions(new GraphActions(m_state, m_commands, *m_view)), m_status(makeLabel({}, TextRole::Muted)),
      m_refusal(makeParagraph({}, TextRole::Error)) {
    setObjectName("graphEditor");
    m_status->setObjectName("graphStatus");
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_refusal->setObjectName("graphRefusal");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addLayout(makeToolbar());
    column->addWidget(m_view, 1);
    column->addWidget(m_status);
    column->addWidget(m_refusal);

    connect(&m_commands, &GraphCommands::reported, this, [this](const QString& text) { say(text); });
    connect(&m_commands, &GraphCommands::refused, this, [this](const QString& text) { say(text, true); });
    connect(m_view, &GraphView::touched, this, [this] { say({}); });
    connect(&document, &Document::projectChanged, this, [this] { say({}); });
    connect(&document, &Document::selectedTaskChanged, this, [this] { say({}); });
    connect(&document, &Document::answerChanged, this, &GraphEditor::refresh);
    connect(&m_state, &GraphState::changed, this, &GraphEditor::refresh);
    connectTidy();
    say({});
}

GraphEditor::~GraphEditor() {
    // It refers to members, which go before the children do.
    delete m_view;
}

QLayout* GraphEditor::makeToolbar() {
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    const auto add = [&](const char* name, const QString& text, const QString& tip,
                         const std::function<void()>& act) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setProperty("quiet", true);
        button->setFocusPolicy(Qt::TabFocus);
        button->setText(text);
        button->setAccessibleName(text);
        button->setToolTip(tip);
        button->setIcon(themedIcon(name));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        connect(button, &QToolButton::clicked, this, [this, act] {
            m_view->setFocus();
            act();
        });
        row->addWidget(button);
        return button;
    };
    add("graph-add", tr("Add task"), tr("Add a task, after the selected one if there is one (Insert)"),
        [this] { m_actions->addTask(); });
    m_tidyButton = add("graph-tidy", tr("Tidy"), tr("Arrange all tasks from left to right"), [this] {
        say({});
        if (m_tidy.isRunning())
            m_tidy.stop();
        else
            m_tidy.start(m_state.scene().predecessors());
    });
    m_redundantButton = add("graph-redundant", tr("Remove redundant links"),
                            tr("With A before B and B before C, a link from A to C adds nothing"),
                            [this] { m_commands.removeRedundantLinks(); });
    m_stationsButton = add("graph-stations", tr("Colour by station"), {},
                           [this] { m_state.colourByStation(m_stationsButton->isChecked()); });
    m_stationsButton->setCheckable(true);
    m_cutsButton = add("graph-cuts", tr("Colour by cut"),
                       tr("Show how much shorter each task must be to reach the target alone"),
                       [this] { m_state.document().showCuts(m_cutsButton->isChecked()); });
    m_cutsButton->setCheckable(true);
    row->addStretch(1);
    makeSearch();
    row->addWidget(m_search);
    for (QToolButton* button :
         {add("graph-out", tr("Zoom out"), tr("Zoom out (Ctrl + wheel)"), [this] { m_view->zoomOut(); }),
          add("graph-in", tr("Zoom in"), tr("Zoom in (Ctrl + wheel)"), [this] { m_view->zoomIn(); })})
        button->setToolButtonStyle(Qt::ToolButtonIconOnly);
    add("graph-fit", tr("Fit"), tr("Show the whole graph (Home)"), [this] { m_view->fit(); });
    return row;
}

void GraphEditor::makeSearch() {
    m_search = new QLineEdit;
    m_search->setObjectName("graphSearch");
    m_search->setProperty("field", true);
    m_search->setPlaceholderText(tr("Find a task"));
    m_search->setAccessibleName(tr("Find a task in the graph"));
    m_search->setClearButtonEnabled(true);
    connect(m_search, &QLineEdit::textChanged, this, [this](const QString& text) {
        m_state.search(text);
        m_state.select({});
        findNext();
    });
    connect(m_search, &QLineEdit::returnPressed, this, &GraphEditor::findNext);
    connect(m_actions, &GraphActions::searchWanted, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    connect(&m_state.document(), &Document::wasReset, m_search, &QLineEdit::clear);
}

void GraphEditor::findNext() {
    const std::vector<TaskIndex>& found = m_state.found();
    if (found.empty()) {
        say(m_search->text().trimmed().isEmpty() ? QString() : tr("No task has that in its id or name."));
        return;
    }
    const auto current = std::ranges::find(found, m_state.onlyTask().value_or(-1));
    const std::size_t next = current == found.end() ? 0 : (current - found.begin() + 1) % found.size();
    const TaskIndex task = found[next];
    m_state.select({.tasks = {task}});
    m_view->focusOn(task);
    say(found.size() == 1 ? QString()
                          : tr("Match %L1 of %L2. Enter shows the next.").arg(next + 1).arg(found.size()));
}

void GraphEditor::connectTidy() {
    connect(&m_tidy, &TidyRun::finished, this, &GraphEditor::applyTidy);
    connect(&m_tidy, &TidyRun::runningChanged, this, [this] {
        m_tidyButton->setText(m_tidy.isRunning() ? tr("Stop") : tr("Tidy"));
        m_tidyButton->setAccessibleName(m_tidyButton->text());
        m_tidyButton->setIcon(themedIcon(m_tidy.isRunning() ? "stop" : "graph-tidy"));
        refresh();
    });
    connect(&m_state.document(), &Document::wasReset, &m_tidy, &TidyRun::stop);
    connect(&m_state.document(), &Document::projectChanged, this, [this] {
        if (m_tidy.isRunning() && m_tidy.predecessors() != m_state.scene().predecessors()) {
            m_tidy.stop();
            say(tr("Tidying stopped, because the graph changed."));
        }
    });
}

void GraphEditor::applyTidy(const NodePlaces& places, TidyOutcome outcome) {
    m_commands.arrange(places);
    m_view->frame();
    if (outcome == TidyOutcome::GraphvizMissing)
        say(tr("Arranged in columns. With Graphviz installed, Tidy finds fewer crossings."));
    else if (outcome == TidyOutcome::GraphvizFailed)
        say(tr("Arranged in columns, because Graphviz failed."));
    else if (outcome == TidyOutcome::TimedOut)
        say(tr("Arranged in columns, because Graphviz took too long."));
}

void GraphEditor::say(const QString& text, bool isRefusal) {
    m_message = isRefusal ? QString() : text;
    setOrHide(m_refusal, isRefusal ? text : QString());
    m_status->setHidden(isRefusal);
    refresh();
}

QString GraphEditor::hint() const {
    const GraphSelection& selection = m_state.selection();
    if (m_tidy.isRunning())
        return tr("Tidying…");
    if (m_state.scene().taskCount() == 0)
        return {};
    if (!m_state.loop().empty())
        return tr("This link would close a loop.");
    if (m_state.onlyTask() && m_state.count(Relation::Before) + m_state.count(Relation::After) == 0)
        return tr("This task has no links yet. Drag it onto the task that comes next.");
    if (const std::optional<TaskIndex> task = m_state.onlyTask())
        return tr("%1 has %2 before it (blue) and %3 after it (orange). Drag its arrow to another task to "
                  "link them.")
            .arg(Words::task(m_state.line().tasks[*task]),
                 QLocale().toString(m_state.count(Relation::Before)),
                 QLocale().toString(m_state.count(Relation::After)));
    if (!selection.empty())
        return tr("Selected tasks: %L1, links: %L2. Delete removes them.")
            .arg(selection.tasks.size())
            .arg(selection.links.size());
    return tr("Double-click adds a task  ·  Drag a task onto another to link them  ·  Drag the background to "
              "pan, with Shift to select");
}

void GraphEditor::refresh() {
    const std::shared_ptr<const SolvedStudy> answer = m_state.document().answer();
    const bool hasDesign = answer && !answer->result.front.empty();
    m_stationsButton->setEnabled(hasDesign || m_stationsButton->isChecked());
    m_stationsButton->setToolTip(hasDesign ? tr("Show the stations of the design chosen on the Balance page")
                                           : tr("Solve the line first, on the Balance page"));
    const std::shared_ptr<const AdviceReport> advice = m_state.document().advice();
    m_cutsButton->setVisible(advice && !cutsOf(*advice).empty());
    m_cutsButton->setChecked(m_state.document().showsCuts());
    m_tidyButton->setEnabled(m_state.scene().taskCount() > 0);
    m_redundantButton->setEnabled(!m_state.scene().links().empty());
    m_status->setText(m_message.isEmpty() ? hint() : m_message);
}

} // namespace taktline::ui

#include "tests/saving/Files.h"
#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/common/Text.h"

#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QScopeGuard>
#include <QStatusBar>
#include <QTableView>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#endif

namespace taktline::ui {
namespace {

using test::contentOf;

QString openAndChange(Driver& user) {
    QString path = user.write("lamp.yaml", smallLine());
    user.open(path);
    user.type("limit_stations", "3");
    return path;
}

QStringList filesIn(const QString& folder, const QString& pattern = "*") {
    return QDir(folder).entryList({pattern}, QDir::Files | QDir::Hidden);
}

int copiesWithResults(const QString& folder) {
    return static_cast<int>(std::ranges::count_if(filesIn(folder, "*.yaml"), [&](const QString& name) {
        return contentOf(folder + u'/' + name).contains("status: optimal");
    }));
}

void startWorker(QProcess& process, const QTemporaryDir& recovery, const QString& file,
                 const QString& stations) {
    // A killed process cannot tidy up after itself.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("TMPDIR", recovery.path());
    process.setProcessEnvironment(environment);
    process.start(QCoreApplication::applicationFilePath(),
                  {"--work-until-killed", recovery.path(), file, stations});
}

void killOutright(QProcess& process) {
    process.kill(); // SIGKILL
    QVERIFY(process.waitForFinished());
    QCOMPARE(process.exitStatus(), QProcess::CrashExit);
}

void verifyFailedSave(const Driver& user, const QString& cause) {
    QVERIFY2(user.messages.value(0).contains("lamp.yaml cannot be written: " + cause),
             qPrintable(user.messages.value(0)));
    QCOMPARE(contentOf(user.document.path()), smallLine());
    QCOMPARE(filesIn(user.pathOf({})), QStringList{"lamp.yaml"});
    QVERIFY(user.document.isModified());
}

} // namespace

class SafetyTest : public QObject {
    Q_OBJECT

private slots:
    void newStartsAnEmptyLineOnTheTasksPage() {
        Driver user;
        user.click("newLine");
        QCOMPARE(user.window.currentPage(), PageId::Tasks);
        QVERIFY(user.document.line() == (Line{.units = {"s", "m"}}));
        QVERIFY(!user.document.isModified());
    }

    void newOpenAndDropAskAboutUnsavedWork() {
        Driver user;
        const QString path = openAndChange(user);
        const QString other = user.write("other.yaml", smallLine());
        user.willReply(QMessageBox::Cancel);
        user.press(Qt::Key_N, Qt::ControlModifier);
        user.willReply(QMessageBox::Cancel);
        user.open(other);

        QMimeData dragged;
        dragged.setUrls({QUrl::fromLocalFile(other)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        user.willReply(QMessageBox::Cancel);
        QCoreApplication::sendEvent(&user.window, &enter);
        QCoreApplication::sendEvent(&user.window, &drop);
        QTRY_COMPARE(user.messages.size(), 3);
        QCOMPARE(user.document.path(), path);
        QVERIFY(user.document.isModified());

        user.willReply(QMessageBox::Discard);
        user.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(user.document.line().tasks.empty());
        QCOMPARE(contentOf(path), smallLine());
    }

    void anOpenCellEditorCommitsFirst() {
        Driver user;
        const QString path = user.write("lamp.yaml", smallLine());
        user.open(path);
        user.click("tasksPageButton");
        auto* table = user.find<QTableView>("taskTable");
        const auto startTyping = [&](int row, const QByteArray& name) {
            QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                              table->visualRect(table->model()->index(row, 1)).center());
            for (const char letter : name)
                QTest::keyClick(user.window.focusWidget(), letter);
        };
        startTyping(0, "Foot");
        QVERIFY(!user.document.isModified());
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(contentOf(path).contains("name: Foot"));
        QCOMPARE(user.window.focusWidget(), table);

        startTyping(1, "Neck");
        user.willReply(QMessageBox::Save);
        QVERIFY(user.window.close());
        QVERIFY(contentOf(path).contains("name: Neck"));
    }

    void aFullDiskLeavesTheOldFile() {
#ifdef Q_OS_UNIX
        Driver user;
        openAndChange(user);
        {
            rlimit usual{};
            QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            const auto restore = qScopeGuard([&] {
                setrlimit(RLIMIT_FSIZE, &usual);
                std::signal(SIGXFSZ, handler);
            });
            const rlimit tight{100, usual.rlim_max};
            QCOMPARE(setrlimit(RLIMIT_FSIZE, &tight), 0);
            user.willReply(QMessageBox::Ok);
            user.press(Qt::Key_S, Qt::ControlModifier);
        }
        verifyFailedSave(user, "File too large");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user.document.isModified());
#else
        QSKIP("Needs a limit on file sizes");
#endif
    }

    void aReadOnlyFileOrFolderIsLeftAlone() {
#ifdef Q_OS_UNIX
        namespace fs = std::filesystem;
        for (const bool ofFolder : {false, true}) {
            Driver user;
            const fs::path file = filePath(openAndChange(user));
            fs::permissions(file, fs::perms(ofFolder ? 0666 : 0444));
            fs::permissions(file.parent_path(), fs::perms(ofFolder ? 0555 : 0777));
            // Permissions do not bind root, so it saves as nobody.
            const uid_t self = geteuid();
            if (self == 0 && seteuid(65534) != 0)
                QSKIP("Root cannot step down here");
            {
                const auto restore = qScopeGuard([&] { QCOMPARE(seteuid(self), 0); });
                user.willReply(QMessageBox::Ok);
                user.press(Qt::Key_S, Qt::ControlModifier);
            }
            fs::permissions(file.parent_path(), fs::perms::owner_all);
            verifyFailedSave(user, "Permission denied");
        }
#else
        QSKIP("Needs POSIX permissions");
#endif
    }

    void aFileChangedOnDiskCanBeReloadedAgainAndAgain() {
        Driver user;
        const QString path = user.write("lamp.yaml", smallLine());
        user.open(path);
        for (const char* name : {"Floor lamp", "Wall lamp"}) {
            Project changed = user.document.project();
            changed.line.name = name;
            io::saveProject(changed, filePath(path));
            user.willReply(QMessageBox::Yes);
            QTRY_COMPARE(user.document.title(), name);
            QVERIFY(!user.document.isModified());
        }
    }

    void aFileChangedOnDiskIsNotOverwrittenUnasked() {
        Driver user;
        const QString path = openAndChange(user);
        const QByteArray theirs = smallLine().replace("Desk", "Wall");
        user.write("lamp.yaml", theirs);
        user.willReply(QMessageBox::No);
        QTRY_COMPARE(user.messages.size(), 1);
        QVERIFY(user.messages[0].contains("lose your unsaved changes"));
        QCOMPARE(user.document.title(), "Desk lamp");

        user.willReply(QMessageBox::Cancel);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(contentOf(path), theirs);
        user.willReply(QMessageBox::Discard);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(contentOf(path).contains("Desk lamp"));
        // Its own save is no news to the window.
        QTest::qWait(500);
        QCOMPARE(user.messages.size(), 3);
    }

    void commentsAreNotDroppedUnasked() {
        Driver user;
        const QByteArray commented = "# Hall 2\n" + smallLine() + "# Ask about the press\n";
        const QString path = user.write("lamp.yaml", commented);
        user.open(path);
        user.willReply(QMessageBox::Cancel);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(user.messages.value(0).startsWith("lamp.yaml has comments"));
        QCOMPARE(contentOf(path), commented);

        user.willReply(QMessageBox::Discard);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(contentOf(path).startsWith("# Hall 2\n"));
        QVERIFY(!contentOf(path).contains("Ask about"));
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(user.messages.size(), 2);
    }

    void aDeletedFileMakesTheProjectUnsaved() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        QVERIFY(QFile::remove(user.document.path()));
        QTRY_VERIFY(user.window.isWindowModified());
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(contentOf(user.document.path()).contains("Desk lamp"));
    }

    void workIsRecoveredAfterAKillButNeverFromALiveWindow() {
        const QTemporaryDir recovery;
        Driver user;
        const QString path = user.write("lamp.yaml", smallLine());
        QProcess victim;
        QProcess survivor;
        startWorker(victim, recovery, path, "3");
        QTRY_COMPARE_WITH_TIMEOUT(copiesWithResults(recovery.path()), 1, 60000);
        startWorker(survivor, recovery, path, "4");
        QTRY_COMPARE_WITH_TIMEOUT(copiesWithResults(recovery.path()), 2, 60000);
        QVERIFY(!user.window.startRecovery(recovery.path()));

        killOutright(victim);
        user.willReply(QMessageBox::Cancel);
        QVERIFY(!user.window.startRecovery(recovery.path()));
        user.willReply(QMessageBox::Yes);
        QVERIFY(user.window.startRecovery(recovery.path()));
        QVERIFY(user.messages.last().contains("Desk lamp"));
        QCOMPARE(user.document.path(), path);
        QVERIFY(user.window.isWindowModified());
        QVERIFY(user.document.study().limits[Objective::Stations] == Decimal(3));
        QCOMPARE(user.textOf("verdict"), "2 designs, all proven optimal");
        QCOMPARE(contentOf(path), smallLine());
        QCOMPARE(copiesWithResults(recovery.path()), 2);

        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(contentOf(path).startsWith("taktline: 1"));
        QTRY_COMPARE(copiesWithResults(recovery.path()), 1);

        killOutright(survivor);
        user.willReply(QMessageBox::Discard);
        QVERIFY(!user.window.startRecovery(recovery.path()));
        QCOMPARE(filesIn(recovery.path()), QStringList());
    }

    void workThatIsGivenUpIsNotOfferedAgain() {
        const QTemporaryDir recovery;
        Driver user;
        user.window.startRecovery(recovery.path());
        openAndChange(user);
        QTRY_COMPARE(filesIn(recovery.path(), "*.yaml").size(), 1);
        user.willReply(QMessageBox::Discard);
        QVERIFY(user.window.close());
        QCOMPARE(filesIn(recovery.path()), QStringList());
    }

    void aFailingAutosaveSaysSo() {
        Driver user;
        user.window.startRecovery(user.write("not a folder", "x"));
        openAndChange(user);
        QTRY_VERIFY(user.window.statusBar()->currentMessage().startsWith("No recovery copy"));
    }
};

const bool safetyRegistered = test::registerSuite<SafetyTest>();

} // namespace taktline::ui

#include "SafetyTest.moc"

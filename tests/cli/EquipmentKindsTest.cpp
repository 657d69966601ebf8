#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

using namespace taktline;

class EquipmentKindsTest : public QObject {
    Q_OBJECT

    static constexpr const char* shirt = R"(
equipment: [{id: lockstitch}, {id: overlock}]
tasks:
  - {id: collar, time: 10, equipment: [lockstitch]}
  - {id: sleeve, time: 10, after: [collar], equipment: [overlock]}
  - {id: cuff, time: 10, after: [sleeve], equipment: [lockstitch]}
)";

    test::Cli m_cli;

private slots:
    void isAnObjectiveAndALimit() {
        m_cli.folder.write("shirt.yaml", std::string("taktline: 1") + shirt);
        const test::Outcome front = m_cli.run("solve shirt.yaml --json --minimize stations,equipment_kinds");
        QCOMPARE(front["status"], "optimal");
        QCOMPARE(front.values("stations"), (QList<double>{1, 3}));
        QCOMPARE(front.values("equipment_kinds"), (QList<double>{2, 1}));

        QCOMPARE(
            m_cli
                .run(
                    "solve shirt.yaml --json --minimize stations --limit equipment_kinds=1 --export out.xlsx")
                .values("stations"),
            QList<double>{3});
        QCOMPARE(test::readWorkbook(m_cli.folder.path("out.xlsx"))["Summary"].beside("Equipment kinds").text,
                 "1");
        VERIFY_CONTAINS(m_cli.run("solve shirt.yaml --equipment-kinds 0").out,
                        "Task collar alone exceeds the limit on equipment kinds: 1 against 0.");
        VERIFY_CONTAINS(m_cli.run("solve shirt.yaml --equipment-kinds 1 --method nsga2").err,
                        "cannot handle equipment kinds.");
        VERIFY_CONTAINS(m_cli.run("solve shirt.yaml --limit equipment_kind=1").err,
                        "Did you mean \"equipment_kinds\"?");
    }

    void onlyAProjectThatUsesItIsSavedInFormatTwo() {
        for (const auto& [limit, version] :
             {std::pair("stations", "taktline: 1"), std::pair("equipment_kinds", "taktline: 2")}) {
            m_cli.folder.write("in.yaml", std::string("taktline: 2") + shirt +
                                              "studies: [{minimize: [stations], limits: {" + limit +
                                              ": 1}}]\n");
            QCOMPARE(m_cli.run("convert in.yaml out.yaml").status, 0);
            VERIFY_CONTAINS(m_cli.folder.read("out.yaml"), version);
            QCOMPARE(m_cli.run("check out.yaml --json")["studies"][0]["limits"][limit].toInt(), 1);
        }
    }
};

const bool hasEquipmentKindsTest = test::registerSuite<EquipmentKindsTest>();

#include "EquipmentKindsTest.moc"

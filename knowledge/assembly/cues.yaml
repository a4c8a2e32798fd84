# Words that tell what the text round them is. Case and accents do not matter.
version: 1
cues:
  # Above numbered lines that are no parts.
  notes:
    [Note, Notes, Requirements, Instructions, Procedure, Steps, Warning, Caution, Features, Contents, Removal, Installation,
     Hinweis, Hinweise, Anmerkungen, Remarques, Nota, Notas, Uwagi, Wymagania, Требования, Характеристика, Примечания, Вимоги,
     技术要求, 技术特性, Condiții tehnice, Notlar, Yêu cầu kỹ thuật]
  # Above, or before, numbered lines that are.
  legends:
    [Key, Legend, Parts, Components, Fig, Figure, Legende, Stückliste, Abb, Bild, Légende, Nomenclature, Leyenda, Figura,
     Legenda, Rys, Рис, Рисунок, 图, Şekil, Hình]
  # A whole row of a list that only heads a section of it (GOST 2.106).
  list_sections:
    [Documentation, Assemblies, Sub-assemblies, Standard parts, Purchased parts, Spare parts,
     Документация, Комплексы, Сборочные единицы, Детали, Стандартные изделия, Прочие изделия, Материалы, Комплекты,
     Документація, Складальні одиниці, Деталі, Стандартні вироби, Інші вироби, Матеріали]
  # In the heading of a column that counts more than one assembly, or money.
  list_totals:
    [Total, Extended, Ext, Order, Ordered, Stock, On hand, Available, Amount, Price, Cost, Sum, Gesamt, Summe, Bestand, Totale,
     Razem, Suma, Всего, Итого, Сумма, 总, 合计]
  # The whole heading of a column with the units of the quantities.
  list_units: [Unit, Units, UOM, UM, Un, Unit of measure, Einheit, ME, Unité, Unidad, Unità, Jm, Ед, Ед изм, 单位]
  # In a cell of the title block that counts the sheets.
  sheet_counts: [张, 页, Листов, Аркушів]
  # In one that names who made the drawing.
  owners:
    [University, College, School, Institute, Department, Faculty, Company, Ltd, Inc, LLC, Corp, GmbH, AG, Hochschule, Universität,
     Lycée, Université, École, Universidad, Instituto, Politecnico, Università, Istituto, Srl, SpA, Politechnika, Wydział,
     Университет, Институт, Кафедра, Группа, Гр, Им, Ім, Школа, ООО, ОАО, 大学, 学院, 学校, 公司, Universitatea, Universidade,
     Üniversitesi, Trường]

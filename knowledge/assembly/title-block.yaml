# What the cells of a title block mean. Case, accents, spaces and punctuation of headings do not matter.
version: 1
title_block:
  title:
    [Title, Drawing title, Part name, Assembly name, Designation, Benennung, Titel, Bezeichnung, Titre, Désignation,
     Título, Denominación, Titolo, Denominazione, Tytuł, Nazwa, Nazwa rysunku, Nazwa części, Наименование, Название, Назва,
     名称, 图名, 图样名称, 图纸名称, Denumire, Denominação, Resim adı, Parça adı, Tên bản vẽ]
  description: [Description, Beschreibung, Descripción, Descrizione, Opis, Descriere, Descrição]
  product: [Product, Machine, Assembly, Produkt, Produit, Ensemble, Producto, Prodotto]
  project: [Project, Job, Projekt, Projet, Proyecto, Progetto, Проект, 项目, Proiect, Projeto, Proje]
  number:
    [Drawing no, Drawing number, Drawing id, Dwg no, Dwg, Drg no, Drw no, Document no, Document number, Doc no, Part no, Part number,
     Identification number, Zeichnungsnummer, Zeichnungs-Nr, Zeichn Nr, Sachnummer, Dokumentnummer, N° de plan, N° dessin,
     Numéro, Plano no, N° de dibujo, Número, N° disegno, Numero disegno, Disegno n, Nr rysunku, Nr rys, Numer rysunku,
     Обозначение, Позначення, 图号, 图样代号, 代号, Nr desen, Desenho no, Des no, Resim no]
  revision:
    [Rev, Revision, Rev no, Issue, Edition, Version, Änd, Ausgabe, Index, Indice, Révision, Revisión, Revisione, Modifica,
     Edizione, Wersja, Wydanie, 版本, 版次, Revizia, Revisão, Revizyon]
  scale: [Scale, Sca, Maßstab, Échelle, Ech, Escala, Scala, Skala, Podziałka, Масштаб, 比例, Scara, Ölçek, Tỷ lệ, Tỉ lệ]
  sheet: [Sheet, Page, Blatt, Feuille, Folio, Hoja, Foglio, Arkusz, Лист, Аркуш, Folha, Sayfa, Planșa]
  sheets: [Sheets, Листов, Листів, Аркушів]
  size: [Size, Sheet size, Format, Formato, Формат, 图幅]
  date: [Date, Date of issue, Release date, Ausgabedatum, Datum, Fecha, Data, 日期, Tarih]
  material: [Material, Werkstoff, Matière, Materiale, Materiał, Материал, 材料, 材料标记, Malzeme, Vật liệu]
  mass: [Mass, Weight, Wt, Gewicht, Masse, Poids, Peso, Masa, Масса, Маса, 重量, 质量, Ağırlık]
  drawn_by:
    [Drawn, Drawn by, Created by, Designed by, Designer, Author, Name, Gezeichnet, Bearb, Erstellt durch, Dessiné par, Dibujado,
     Progettato da, Disegnato da, Rysował, Kreślił, Разраб, Чертил, Розроб, 设计, 制图, Desenat, Çizen, Người vẽ]
  checked_by:
    [Checked, Checked by, Controller, Gepr, Geprüft, Vérifié par, Comprobado, Controllato da, Sprawdził, Пров, Проверил, Перев,
     审核, 校对, Verificat, Kontrol, Kiểm tra]
  approved_by: [Approved, Approved by, Genehmigt von, Approuvé par, Aprobado, Approvato da, Zatwierdził, Утв, Затв, 批准]
  company: [Company, Owner, Legal owner, Firma, Société, Empresa, Ditta, 单位名称]
  department: [Dept, Department, Responsible dept, Abteilung]
  document_type: [Document type, Doc type, Dokumentenart]
  status: [Status, Document status, Dokumentenstatus]
  tolerances: [Tolerances, General tolerances, Allgemeintoleranzen, Tolérances]
  units: [Units, Units unless specified]
  projection: [Projection, Projection method, 投影符号]
  finish: [Finish, Surface finish, Oberfläche]
  file: [File name, Nome file]
  quantity: [Qty, Quantity, 数量]
  # Headings that are known, and whose cells are not reported.
  other:
    [Signature, Technical reference, Next assy, Used on, Application, Comments, Do not scale drawing, Unless otherwise specified,
     Proprietary and confidential, Eng appr, Mfg appr, QA, Zust, Änderung, Norm,
     Изм, Зм, Змн, Кол уч, № докум, № док, Подп, Підп, Подпись, Дата, Лит, Літ, Литера, Т контр, Н контр, Нач отд,
     标记, 处数, 分区, 更改文件号, 文件号, 签名, 签字, 年月日, 标准化, 工艺, 阶段标记, 共张第张, 编码, 常用名]

limits:
  accepted-field: {value: 0.4, unit: grade, why: Small words with no heading stay below this.}
  widest-gost-cell: {value: 0.5, unit: share of the block's width, why: "The designation has 120 of the 185 mm, or 110 on a further sheet."}
  gost-name-from: {value: 0.42, unit: share of the block's width, why: The signatures take up the first 65 of the 185 mm.}
  gost-name-to: {value: 0.7, unit: share of the block's width, why: Letter and mass begin at 135 mm.}
  room-for-a-title: {value: 0.18, unit: share of the block's width, why: Narrower cells hold signatures and dates.}
  large-lettering: {value: 0.5, unit: share of the largest, why: A drawing's number is lettered at most two sizes smaller than its title.}
  right-half: {value: 0.5, unit: share of the block's width, why: ISO 7200 puts what identifies the drawing at the right.}
  legible-field: {value: 0.85, unit: share, why: "Below this, a character or two may be wrong."}
  sure-field: {value: 0.78, unit: grade, why: It takes a heading or a standard form to reach this.}

rules:
  - rule: read-the-title-block
    description: Each cell of the title block is read, and paired with its heading.
    stage: observe
    match: {block: title_block}
    then: {run: read_title_block}

  - rule: corner-without-headings
    description: On a sheet with no frame, ruled cells in the corner are a title block only if one has a heading.
    stage: observe
    match: {block: title_block, entry: no title_entry}
    where: [not block.framed, entry.block == block, entry.placed != alone]
    then: {reject: block}

  - rule: heading-names-the-field
    description: What is filled in with a heading, or in the cell below or beside it, is what the heading says.
    stage: observe
    match: {entry: title_entry}
    where: [entry.placed != alone, entry.means != other]
    then:
      post: title_field
      says: "the {entry.means} is '{entry.text}'"
      grade: 0.9 * entry.likeness
      facts: {name: entry.means, text: entry.text, heading: entry.heading, legibility: entry.legibility, entry: entry}
      claims: [entry.means, entry.cell]

  - rule: heading-in-another-cell
    description: A heading in the next cell may belong to a cell on its other side.
    match: {field: title_field, entry: title_entry}
    where: [field.entry == entry, entry.placed == beside]
    then: {weaken: field, by: clearly}

  - rule: scale-is-a-ratio
    description: A ratio with no heading is the scale.
    stage: observe
    match: {entry: title_entry}
    where: [entry.placed == alone, entry.form == ratio]
    then:
      post: title_field
      says: "the scale is '{entry.text}'"
      grade: 0.8
      facts: {name: scale, text: entry.text, legibility: entry.legibility, entry: entry}
      claims: ["'scale'", entry.cell]

  - rule: description-serves-as-title
    description: A block with no title gives a description, or the product, in its place.
    stage: observe
    match: {entry: title_entry}
    where: ["entry.means in [description, product]"]
    then:
      post: title_field
      says: "the title is '{entry.text}'"
      grade: 0.75 + 0.1 * entry.size
      facts: {name: title, text: entry.text, heading: entry.heading, legibility: entry.legibility, entry: entry}
      claims: ["'title'"]

  - rule: product-is-more-general
    description: The product may be the machine that this is only a part of.
    match: {field: title_field, entry: title_entry}
    where: [field.entry == entry, field.name == title, entry.means == product]
    then: {weaken: field, by: somewhat}

  - rule: gost-designation
    description: In a GOST block, the wide cell at the top holds the drawing's number (GOST 2.104).
    stage: observe
    match: {entry: title_entry, alphabet: accepted alphabet}
    where: [alphabet.name == cyrillic, entry.placed == alone, entry.at_top, entry.width > $widest-gost-cell, entry.form == code]
    then:
      post: title_field
      says: "the number is '{entry.text}'"
      grade: 0.9
      facts: {name: number, text: entry.text, legibility: entry.legibility, entry: entry}
      claims: ["'number'", entry.cell]

  - rule: words-without-a-heading
    description: With no heading, the title is the words in large lettering, in a roomy cell high up on the right.
    stage: observe
    match: {entry: title_entry}
    where: [entry.placed == alone, entry.form == words, entry.width > $room-for-a-title, 'entry.cue not in [owners, sheet_counts]']
    then:
      post: title_field
      says: "the title is '{entry.text}'"
      grade: 0.3 + 0.2 * entry.size + 0.2 * min(entry.x, 0.5) + 0.15 * (1 - entry.y)
      facts: {name: title, text: entry.text, legibility: entry.legibility, entry: entry}
      claims: ["'title'", entry.cell]

  - rule: gost-name
    description: In a GOST block, it stands between the signatures and the scale (GOST 2.104).
    match: {field: title_field, entry: title_entry, alphabet: accepted alphabet}
    where:
      - alphabet.name == cyrillic
      - field.name == title
      - field.entry == entry
      - entry.x > $gost-name-from
      - entry.x < $gost-name-to
    then: {support: field, by: clearly}

  - rule: code-without-a-heading
    description: Large letters and figures with no heading, on the right, are the drawing's number (ISO 7200, GB/T 10609.1).
    stage: observe
    match: {entry: title_entry}
    where: [entry.placed == alone, entry.form == code, entry.size > $large-lettering, entry.x > $right-half, 'entry.cue not in [owners, sheet_counts]']
    then:
      post: title_field
      says: "the number is '{entry.text}'"
      grade: 0.3 + 0.2 * entry.size + 0.2 * entry.width
      facts: {name: number, text: entry.text, legibility: entry.legibility, entry: entry}
      claims: ["'number'", entry.cell]

  - rule: accept-the-field
    description: Each field has its likeliest entry.
    stage: choose
    match: {field: title_field}
    where: field.grade >= $accepted-field
    then: {accept: field}

  - rule: doubtful-field-text
    description: A field that was hard to read is marked.
    stage: report
    match: {field: accepted title_field}
    where: field.legibility < $legible-field
    then: {post: doubt, says: it is hard to read, facts: {about: field}}

  - rule: doubtful-field
    description: So is one that only its place and its lettering speak for.
    stage: report
    match: {field: accepted title_field}
    where: field.grade < $sure-field
    then: {post: doubt, says: "it has no heading, and may not be the {field.name}", facts: {about: field}}

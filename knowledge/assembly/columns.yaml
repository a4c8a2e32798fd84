# Headings of parts lists. Case, accents, spaces and punctuation do not matter.
# Each list runs: English, German, French, Spanish, Italian, Polish, Russian, Chinese, then other languages.
version: 1
columns:
  number:
    [Item, Item no, Item number, "Item #", No, Nr, "#", Ref, Ref no, Find no, Find num, Find number, Callout, Balloon no, Index, Sl no, Sr no, S no, Serial no, Mark, Balloon, Key, Key no, Fig no, Illus no,
     Pos, Position, Pos-Nr, Lfd Nr, Objekt, Teil,
     Rep, Repère, N° article, No article, Article, N°,
     Elemento, N° de elemento, Marca, Posición, Número,
     Riferimento, Rif, Posizione, Num articolo, Num, Particolare,
     Lp, Poz, Pozycja, Nr elementu, Nr poz,
     Поз, Позиция, № п/п,
     序号, 项目号, 件号, 编号, 项次, 序號,
     Элемент, №, Позиція, Nr crt, Poz no, Sıra, Sıra no, Parça no, STT, TT, Vị trí]
  name:
    [Name, Part name, Title, Item name, Component, Nomenclature, Name of part, Part, Parts, Parts name, Name of parts, Designation, Denomination,
     Benennung, Bezeichnung, Bauteil,
     Désignation, Nom,
     Denominación, Nombre, Designación, Pieza,
     Denominazione, Nome,
     Nazwa, Nazwa elementu, Nazwa części,
     Наименование, Название,
     名称, 零件名称, 名称及规格, 品名, 名稱,
     Найменування, Назва, Denumire, Denumirea, Designação, Denominação, Parça adı, Adı, Tên gọi, Tên chi tiết]
  description:
    [Description, Part description, Beschreibung, Descripción, Descrizione, Opis, Описание, 说明, 描述, Опис, Descriere, Descrição, Açıklama]
  part_number:
    [Part number, Part no, "Part #", P/N, Drawing no, Dwg no, Drawing number, Code, Stock number, File name,
     Sachnummer, Teilenummer, Bauteilnummer, Zeichnungsnummer, Artikelnummer,
     Numéro de pièce, Référence,
     N° de pieza, Número de pieza, Código,
     Num parte, Numero parte, Codice,
     Numer części, Nr części, Nr rysunku,
     Обозначение,
     代号, 图号, 零件号, 零件代号,
     Позначення, Nr desen, Resim no, Ký hiệu]
  quantity:
    [Qty, Quantity, Quan, Qnty, No off, No reqd, Req, Reqd, Pcs, Count, Amount, Default/Qty,
     Menge, Anzahl, Anz, Stück, Stk, Stck,
     Qté, Quantité, Nb, Nbr, Nbre, Nombre de pièces,
     Cantidad, Cant, Ctdad, Uds,
     Quantità, Q.tà,
     Ilość, Szt, Sztuk, Liczba, Liczba sztuk, Il szt,
     Кол, Кол-во, Количество,
     数量, 數量, 件数,
     Кіл, Кільк, Кількість, Buc, Bucăți, Cantitate, Qtd, Qtde, Quantidade, Adet, Miktar, Số lượng, SL]
  material:
    [Material, Matl, Werkstoff, Matière, Matériau, Materiale, Materiał, Материал, 材料, 材质, Materials, Матеріал, Malzeme, Vật liệu]
  other:
    [Remarks, Notes, Comments, Mass, Weight, Unit, Standard, Size, Length, Supplier, Vendor, Rev, Finish,
     Bemerkung, Einheit, Gewicht, Masse, Norm,
     Observations, Observaciones, Norma, Peso, Note, Varie,
     Uwagi, Nr normy, Masa,
     Примечание, Формат, Зона, Масса,
     备注, 重量, 单件, 总计, 规格, 标准, 品牌,
     Комментарии, Примітка, Observații, Observações, Ghi chú, Specification, ASTM]

package xlsx

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"

	"beltcalc/reader/internal/grid"
)

const (
	mainSpace     = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	relationSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
)

// parts are a workbook's files by name; "" leaves one out.
type parts map[string]string

func rels(targets ...string) string {
	text := `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
	for i, target := range targets {
		kind, path, _ := strings.Cut(target, " ")
		text += fmt.Sprintf(`<Relationship Id="r%d" Type="%s/%s" Target="%s"/>`, i+1, relationSpace, kind, path)
	}
	return text + "</Relationships>"
}

func workbook(inside string) string {
	return `<workbook ` + mainSpace + ` xmlns:r="` + relationSpace + `">` + inside + `</workbook>`
}

func sheet(rows string) string {
	return `<?xml version="1.0"?><worksheet ` + mainSpace + `><dimension ref="A1"/><sheetData>` + rows + `</sheetData></worksheet>`
}

const first = "xl/worksheets/sheet1.xml"

// pack stores the parts uncompressed, so that a test can find a byte to flip.
func pack(changes parts) []byte {
	all := parts{
		"[Content_Types].xml":        `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>`,
		"_rels/.rels":                rels("officeDocument xl/workbook.xml"),
		"xl/workbook.xml":            workbook(`<sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets>`),
		"xl/_rels/workbook.xml.rels": rels("worksheet worksheets/sheet1.xml", "sharedStrings sharedStrings.xml", "styles styles.xml"),
		"xl/sharedStrings.xml":       `<sst ` + mainSpace + `><si><t>one</t></si><si><t>t</t><r><t>w</t></r><r><rPr><b/></rPr><t>o</t></r><rPh><t>x</t></rPh></si></sst>`,
		"xl/styles.xml": `<styleSheet ` + mainSpace + `><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; hp&quot;"/><numFmt numFmtId="165" formatCode="d\-mmm"/></numFmts>` +
			`<cellXfs><xf numFmtId="0"/><xf numFmtId="3"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="9"/></cellXfs></styleSheet>`,
	}
	maps.Copy(all, changes)
	var file bytes.Buffer
	w := zip.NewWriter(&file)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if all[name] != "" {
			part, _ := w.CreateHeader(&zip.FileHeader{Name: name}) // a Buffer cannot fail
			_, _ = io.WriteString(part, all[name])
		}
	}
	_ = w.Close()
	return file.Bytes()
}

func read(file []byte) (*grid.Book, error) {
	return Read(bytes.NewReader(file), int64(len(file)), func(_ string, hidden bool) string { return map[bool]string{true: "hidden"}[hidden] })
}

// dump spells a book's cells: = a text, # a number, ? a truth, ! an error, ƒ a formula left undone.
func dump(b *grid.Book) string {
	var cells []string
	for _, s := range b.Sheets {
		for _, row := range s.Rows {
			for _, c := range row.Cells {
				f := b.Formats[c.Format]
				cells = append(cells, grid.Ref(int(c.Column), row.Number)+[]string{"=", "#", "?", "!", "ƒ"}[c.Kind]+c.Text+f.Suffix[:len(f.Suffix)*map[bool]int{false: 1}[f.Date]]+
					map[bool]string{true: "(date)"}[f.Date]+map[bool]string{true: "(%)"}[f.Percent])
			}
		}
		for _, m := range s.Merges {
			cells = append(cells, grid.Ref(m.Left, m.Top)+":"+grid.Ref(m.Right, m.Bottom))
		}
	}
	return strings.Join(cells, " ")
}

func TestAwkwardWorkbooks(t *testing.T) {
	const cell = `<row r="1"><c r="A1"><v>1</v></c></row>`
	for name, c := range map[string]struct {
		parts parts
		want  string
	}{
		"inline and indented": {parts{first: sheet("<row r=\"1\">\n <c r=\"A1\" t=\"inlineStr\">\n  <is>\n <t>a &amp; b</t>\n </is>\n </c>\n <c r=\"C1\"> <v>1.0</v> </c></row>")}, "A1=a & b C1#1.0"},
		"rich text":           {parts{first: sheet(`<row r="2"><c r="B2" t="s"><v>1</v></c></row>`)}, "B2=two"},
		"prefixed elements": {parts{first: `<x:worksheet xmlns:x="y"><x:sheetData><x:row r="1"><x:c r="A1" t="inlineStr"><x:is><x:r><x:t>a` + "\r\n" +
			`</x:t></x:r><x:r><x:t>b_x000D_</x:t></x:r></x:is></x:c></x:row></x:sheetData></x:worksheet>`}, "A1=a\nb\r"},
		"no references": {parts{first: sheet(`<row><c t="s"><v>0</v></c><c/><c><v>2</v></c></row><row><c><v>3</v></c></row>`)}, "A1=one C1#2 A2#3"},
		"other prefix and strict names": {parts{first: sheet(cell), "xl/workbook.xml": `<workbook xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main" ` +
			`xmlns:ns="http://purl.oclc.org/ooxml/officeDocument/relationships"><sheets><sheet name="A" ns:id="r1"/></sheets></workbook>`}, "A1#1"},
		"no styles or strings": {parts{first: sheet(cell), "xl/styles.xml": "", "xl/sharedStrings.xml": ""}, "A1#1"},
		"odd part names": {parts{"xl/Tabs/Sheet4.xml": sheet(`<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1"><v>1.7876956E7</v></c></row>`), "xl/sharedStrings.xml": "",
			"xl/Words.xml": `<sst><si><t>odd</t></si></sst>`, "xl/_rels/workbook.xml.rels": rels("worksheet /xl/tabs/Sheet4.xml", "sharedStrings Words.xml")}, "A1=odd B1#1.7876956E7"},
		"chart and hidden sheets": {parts{first: sheet(cell), "xl/c.xml": "<chartsheet/>", "xl/_rels/workbook.xml.rels": rels("worksheet worksheets/sheet1.xml", "chartsheet c.xml"),
			"xl/workbook.xml": workbook(`<sheets><sheet name="C" r:id="r2"/><sheet name="H" state="hidden" r:id="r1"/><sheet name="A" r:id="r1"/></sheets>`)}, "A1#1"},
		"formulas": {parts{first: sheet(`<row r="1"><c r="A1"><v>1</v></c><c r="B1"><f>A1+9</f><v>2</v></c><c r="C1"><f>A1 + 2</f></c><c r="D1" t="str"><f>""</f><v></v></c>` +
			`<c r="E1"><f>NOSUCH(1)</f><v/></c></row>`)}, "A1#1 B1#2 C1#3 E1ƒ=NOSUCH(1)"},
		"errors and truths":              {parts{first: sheet(`<row r="1"><c r="A1" t="e"><v>#N/A</v></c><c r="B1" t="b"><v>1</v></c></row>`)}, "A1!#N/A B1?TRUE"},
		"merges":                         {parts{first: strings.Replace(sheet(cell), "</worksheet>", `<mergeCells><mergeCell ref="A1:B3"/></mergeCells></worksheet>`, 1)}, "A1#1 A1:B3"},
		"empty style and a filtered row": {parts{first: sheet(`<row r="4" hidden="1"><c r="B4" s="" t="s"><v>0</v></c><c r="C4" s="1"><v>50000</v></c></row>`)}, "B4=one C4#50000"},
		"formats": {parts{first: sheet(`<row r="1"><c s="2"><v>7.5</v></c><c s="3"><v>46025</v></c><c s="4"><v>0.95</v></c><c t="d"><v>2021-01-01</v></c></row>`)},
			"A1#7.5 hp B1#46025(date) C1#0.95(%) D1#44197(date)"},
		"1904": {parts{first: sheet(`<row r="1"><c t="d"><v>2021-01-01T00:00:00</v></c></row>`),
			"xl/workbook.xml": workbook(`<workbookPr date1904="true"/><sheets><sheet name="A" r:id="r1"/></sheets>`)}, "A1#42735(date)"},
		"a styled empty cell in the last row": {parts{first: sheet(cell + `<row r="1048576"><c r="XFD1048576" s="1"/></row>`)}, "A1#1"},
	} {
		if b, err := read(pack(c.parts)); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if got := dump(b); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestRefusals(t *testing.T) {
	whole := sheet(`<row r="1"><c r="A1"><v>1752</v></c></row><row r="2"><c r="A2"><v>2</v></c></row>`)
	good := pack(parts{first: whole})
	var huge bytes.Buffer
	w := zip.NewWriter(&huge)
	source, _ := zip.NewReader(bytes.NewReader(good), int64(len(good))) // just made
	for _, f := range source.File {
		_ = w.Copy(f)
	}
	_, _ = w.CreateRaw(&zip.FileHeader{Name: "xl/media/image1.png", UncompressedSize64: 1<<30 + 1})
	_ = w.Close()
	for name, c := range map[string]struct {
		file []byte
		want string
	}{
		"a cut sheet":        {pack(parts{first: strings.Split(whole, `<row r="2"`)[0]}), "damaged or cut short"},
		"a cut file":         {good[:len(good)-30], "damaged or cut short"},
		"a flipped byte":     {bytes.Replace(good, []byte("1752"), []byte("9752"), 1), "damaged or cut short"},
		"a flipped string":   {bytes.Replace(good, []byte(">one<"), []byte(">ona<"), 1), "damaged or cut short"},
		"a missing sheet":    {pack(nil), `sheet "A" is missing`},
		"a bad string index": {pack(parts{first: sheet(`<row r="1"><c t="s"><v>7</v></c></row>`)}), "damaged"},
		"one row twice":      {pack(parts{first: sheet(`<row r="1"><c><v>7</v></c></row><row r="1"><c><v>8</v></c></row>`)}), "damaged"},
		"xlsb":               {pack(parts{"xl/workbook.bin": "x"}), ".xlsb"},
		"ods":                {pack(parts{"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": "x"}), ".ods"},
		"too large":          {huge.Bytes(), "limit of 1 GiB"},
		"too wide":           {pack(parts{first: sheet("<row>" + strings.Repeat("<c><v>1</v></c>", 1100) + "</row>")}), "limit of 1,000 columns"},
	} {
		if _, err := read(c.file); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
	}
}

// FuzzWalk demands that what encoding/xml takes as a document is read alike.
func FuzzWalk(f *testing.F) {
	f.Add(sheet(`<row r="1"><c r='A1' t = "a>b"><v>1 &lt; &#50;&#x33;</v></c><!-- <c> --><t><![CDATA[<&]]>x</t><e/></row>`))
	f.Fuzz(func(t *testing.T, document string) {
		var got, want []string
		err := walk(bufio.NewReaderSize(strings.NewReader(document), 16), func(name, attrs []byte) error {
			got = append(got, "<"+string(name))
			return nil
		}, func(_, text []byte) error {
			got = append(got, string(text))
			return nil
		})
		d, depth, text := xml.NewDecoder(strings.NewReader(document)), 0, ""
		for closed := false; !closed; {
			token, err := d.Token()
			switch token := token.(type) {
			case xml.StartElement:
				want, depth, text = append(want, "<"+token.Name.Local), depth+1, ""
			case xml.CharData:
				text += string(token)
			case xml.EndElement:
				if depth--; depth > 0 {
					want = append(want, text)
				}
				closed = depth == 0
			case xml.Directive:
				return
			}
			// The two differ, harmlessly, on odd names and on a raw return in CDATA.
			if err != nil || strings.Contains(strings.Join(want, ""), ":") || strings.Contains(document, "\r") && strings.Contains(document, "CDATA") {
				return
			}
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	})
}

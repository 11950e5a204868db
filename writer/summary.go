package writer

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"beltcalc/design"
	"beltcalc/design/column"
	"beltcalc/writer/internal/book"
)

var summaryWidths = [...]float64{13, 15, 8, 66, 44}

const (
	summaryWidth = 146
	changesShown = 6
	// readingShown keeps a workbook of many sheets on one legible page.
	readingShown = 30
)

// summary is the first sheet, filled from the top down.
type summary struct {
	*workbook
	tally *Tally
	row   int
}

func (wb *workbook) writeSummary(t *Tally) {
	s, r := &summary{wb, t, 1}, wb.report
	for i, width := range summaryWidths {
		wb.Must(wb.SetColWidth(wb.summary, book.Letter(i), book.Letter(i), width))
	}
	wb.Must(wb.SetSheetView(wb.summary, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	wb.Page(wb.summary, "portrait", 1, 1)

	s.line(column.MarkSummary, book.Style{Bold: true, Size: 18, Colour: book.Ink}, 26)
	s.paragraph(r.Source+"  ·  "+r.Time.Format("2006-01-02 15:04")+"  ·  beltcalc "+r.Version, book.Style{Colour: book.Grey})
	s.line(t.headline(), book.Style{Bold: true, Size: 13, Middle: true}, 26)
	for _, warning := range r.Warnings {
		s.paragraph(warning, statusStyle(design.Warn))
	}
	s.counts()
	s.worst()
	s.changes()
	s.assumptions()
	s.reading()
	s.row++
	s.paragraph("The ratings are generic. Confirm a critical drive with the belt's maker.", book.Style{Colour: book.Grey})
	last := book.Ref(len(summaryWidths)-1, s.row-1)
	wb.Must(wb.SetSheetDimension(wb.summary, "A1:"+last))
	wb.Define(wb.summary, "Print_Area", fmt.Sprintf("$A$1:$E$%d", s.row-1))
}

func (t *Tally) headline() string {
	var parts []string
	for _, status := range worstFirst {
		if n := t.counts[status]; n > 0 {
			parts = append(parts, strconv.Itoa(n)+" "+status.String())
		}
	}
	return plural(t.drives(), "drive") + ": " + strings.Join(parts, ", ")
}

func set[T string | int | float64](s *summary, at int, v T, style book.Style) {
	ref := book.Ref(at, s.row)
	if any(v) != "" {
		s.Must(s.SetCellValue(s.summary, ref, v))
	}
	s.Must(s.SetCellStyle(s.summary, ref, ref, s.Style(style)))
}

func (s *summary) next(height float64) {
	s.Must(s.SetRowHeight(s.summary, s.row, min(height, excelize.MaxRowHeight)))
	s.row++
}

func (s *summary) across(from int) {
	s.Must(s.MergeCell(s.summary, book.Ref(from, s.row), book.Ref(len(summaryWidths)-1, s.row)))
}

func (s *summary) line(text string, style book.Style, height float64) {
	set(s, 0, text, style)
	s.across(0)
	s.next(height)
}

// height is that of wrapped text, which Excel does not fit in a merged cell.
func height(text string, width float64) float64 { return 15*float64(book.Lines(text, 1.08*width)) + 2 }

func (s *summary) paragraph(text string, style book.Style) {
	style.Wrap = true
	s.line(text, style, height(text, summaryWidth))
}

func (s *summary) title(text string) {
	s.next(10)
	s.line(text, book.Style{Bold: true, Size: 12, Colour: book.Ink, Fill: book.Pale, Middle: true}, 21)
}

func (s *summary) headings(texts ...string) {
	for i, text := range texts {
		style := book.Heading
		style.Align = map[string]string{"Drives": "right", "Fix": "left"}[text]
		set(s, i, text, style)
	}
}

func (s *summary) link(at int, text, sheet string, row int, style book.Style) {
	style.Colour, style.Underline = book.Link, true
	set(s, at, text, style)
	s.Must(s.SetCellHyperLink(s.summary, book.Ref(at, s.row), book.Quote(sheet)+"!"+book.Ref(0, row), "Location"))
}

func (s *summary) counts() {
	figure := book.Style{Format: "#,##0", Ruled: true, Align: "right"}
	s.headings("Status", "Drives")
	s.next(18)
	for _, status := range worstFirst {
		set(s, 0, status.String(), statusStyle(status))
		set(s, 1, s.tally.counts[status], figure)
		s.next(18)
	}
	s.chart("Drives by status", len(worstFirst))
	s.next(18)
	s.headings("Safety factor", "Drives")
	s.next(18)
	for i, band := range bands {
		set(s, 0, band.label, book.Style{Ruled: true})
		set(s, 1, s.tally.spread[i], figure)
		s.next(18)
	}
	s.chart("Spread of safety factors", len(bands))
}

// chart draws the table just written, of so many rows, beside it.
func (s *summary) chart(title string, rows int) {
	top := s.row - rows - 1
	cells := func(letter string, from, to int) string {
		return fmt.Sprintf("%s!$%s$%d:$%s$%d", book.Quote(s.summary), letter, from, letter, to)
	}
	series := excelize.ChartSeries{Name: cells("B", top, top), Categories: cells("A", top+1, top+rows), Values: cells("B", top+1, top+rows),
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"55708C"}}, DataLabelPosition: excelize.ChartDataLabelsPositionOutsideEnd}
	s.Must(s.AddChart(s.summary, book.Ref(3, top), &excelize.Chart{
		Type: excelize.Col, Series: []excelize.ChartSeries{series}, VaryColors: new(false), GapWidth: new(uint(60)),
		Title:     excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: title, Font: &excelize.Font{Family: "Calibri", Size: 11, Bold: true, Color: book.Ink}}}},
		Dimension: excelize.ChartDimension{Width: 740, Height: 164}, Format: excelize.GraphicOptions{AltText: title, PrintObject: new(true)},
		Legend: excelize.ChartLegend{Position: "none"}, PlotArea: excelize.ChartPlotArea{ShowVal: true},
		XAxis: excelize.ChartAxis{Font: excelize.Font{Color: book.Ink}}, YAxis: excelize.ChartAxis{None: true, Minimum: new(0.0)},
		Border: excelize.LineOptions{Type: excelize.LineNone},
	}))
}

func (s *summary) worst() {
	t := s.tally
	if len(t.worst) == 0 {
		s.title("No drive needs attention")
		return
	}
	s.title("Worst drives")
	s.headings("Status", "Drive", "Safety factor", "Problem", "Fix")
	s.next(32)
	text := book.Style{Wrap: true, Ruled: true}
	for _, d := range t.worst {
		status, id, problem := statusStyle(d.Status), shorten(d.ID, 45), shorten(d.problem(), 320)
		status.Ruled = true
		set(s, 0, d.Status.String(), status)
		s.link(1, id, s.lists[d.sheet].name, d.Row, text)
		if set(s, 2, "", text); d.safetyFactor() > 0 {
			set(s, 2, d.safetyFactor(), book.Style{Format: "0.00", Ruled: true, Align: "center"})
		}
		set(s, 3, problem, text)
		set(s, 4, d.fix(), book.Style{Wrap: true, Ruled: true, Align: "left"})
		s.next(max(height(id, summaryWidths[1]-2), height(problem, summaryWidths[3]), height(d.fix(), summaryWidths[4])))
	}
	s.linkToRest(t.drives()-t.counts[design.OK]-t.counts[design.Skipped]-len(t.worst), s.flagSheet)
}

func (s *summary) changes() {
	s.title("What changed")
	if s.report.Since == "" {
		s.paragraph("There are no earlier results to compare with.", book.Style{})
		return
	}
	s.paragraph("Changes since "+s.report.Since+": "+s.tally.changesInWords()+".", book.Style{})
	for _, c := range s.tally.changes[:min(changesShown, len(s.tally.changes))] {
		set(s, 0, c.kind.String(), book.Style{Bold: true})
		set(s, 1, shorten(c.drive().ID, 15), book.Style{})
		set(s, 2, c.inWords(), book.Style{Wrap: true})
		s.across(2)
		s.next(height(c.inWords(), summaryWidth-28))
	}
	s.linkToRest(len(s.tally.changes)-changesShown, s.changeSheet)
}

func (s *summary) linkToRest(more int, sheet string) {
	if more > 0 {
		s.link(0, fmt.Sprintf("%d more on the sheet %s", more, sheet), sheet, 1, book.Style{})
		s.next(17)
	}
}

func (s *summary) assumptions() {
	if len(s.tally.assumed) > 0 {
		s.title("What was assumed, and for how many drives (each drive's own is under Calc: Notes)")
	}
	for _, a := range s.tally.assumed {
		example := shorten("For "+shorten(a.first, 20)+": "+a.example, 200)
		set(s, 0, capital(a.column.Label), book.Style{})
		set(s, 2, a.drives, book.Style{Format: "#,##0", Align: "center"})
		set(s, 3, example, book.Style{Wrap: true, Colour: book.Grey})
		s.across(3)
		s.next(height(example, summaryWidth-36))
	}
}

func (s *summary) reading() {
	s.title("How the list was read")
	lines := s.report.reading()
	for _, line := range lines[:min(len(lines), readingShown)] {
		s.paragraph(shorten(line, 2500), book.Style{})
	}
	if len(lines) > readingShown {
		s.paragraph(fmt.Sprintf("And %d more such lines, which the run prints and its JSON holds.", len(lines)-readingShown), book.Style{})
	}
}

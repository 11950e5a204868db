package book

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

func TestATableContinuesPastTheLastRow(t *testing.T) {
	b := New()
	b.MaxRows = 3
	table := b.Table(b.Add(b.Reserve("Flags", "")), 1, 1, []Column{{Heading: "N", Width: 9}, {Heading: "Odd", Width: 9}})
	for n := 1; n <= 5; n++ {
		Put(table.Stream, 0, n)
		Put(table.Stream, 1, strings.Repeat("x", n%2))
		b.Must(table.Next())
	}
	table.Close()
	var file bytes.Buffer
	if err := b.Save(&file, "", time.Now()); err != nil {
		t.Fatal(err)
	}
	f, err := excelize.OpenReader(&file)
	if err != nil {
		t.Fatal(err)
	}
	got := ""
	for _, sheet := range f.GetSheetList() {
		rows, _ := f.GetRows(sheet) // missing rows fail below
		got += fmt.Sprint(sheet, rows)
	}
	if want := "Flags[[N Odd] [1 x] [2]]Flags (2)[[N Odd] [3 x] [4]]Flags (3)[[N Odd] [5 x]]"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestNamesThatExcelAccepts(t *testing.T) {
	b, long := New(), strings.Repeat("n", 40)
	for _, c := range [][2]string{{"parts", "parts"}, {"Parts", "Parts (own)"}, {"Parts", "Parts (2)"}, {"'a/b[1]'", "a b(1)"}, {long, long[:31]}, {long, long[:25] + " (own)"}} {
		if got := b.Reserve(c[0], " (own)"); got != c[1] {
			t.Errorf("%q became %q, want %q", c[0], got, c[1])
		}
	}
}

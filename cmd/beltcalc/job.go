package main

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"beltcalc/catalogs"
	"beltcalc/design"
	"beltcalc/reader"
	"beltcalc/writer"
)

// job is a list on its way from the reader, through design, to the writer.
type job struct {
	list     *reader.List
	designer *design.Designer
	report   writer.Report
}

// background starts work, and gives the function that waits for it or for an interrupt.
func background[T any](ctx context.Context, work func() (T, error)) func() (T, error) {
	var result T
	done := make(chan error, 1)
	go func() {
		done <- guarded(func() (err error) {
			result, err = work()
			return err
		})
	}()
	return func() (none T, err error) {
		select {
		case err := <-done:
			return result, err
		case <-ctx.Done():
			return none, ctx.Err()
		}
	}
}

func openJob(ctx context.Context, path string, cat *catalogs.Catalog, o options) (*job, error) {
	list, err := background(ctx, func() (*reader.List, error) { return reader.Open(path, cat, o.read) })()
	if err != nil {
		return nil, err
	}
	settings := design.Options{Show: list.Units}
	if o.show != nil {
		settings.Show = *o.show
	}
	if o.method != nil {
		settings.Method = *o.method
	}
	j := &job{list, design.New(cat, settings), writer.Report{
		Source: filepath.Base(path), Version: release(), Time: time.Now(), Show: settings.Show, Names: list.Names,
		Formats: convert(list.Formats, func(f reader.Format) writer.Format { return writer.Format(f) }), Date1904: list.Date1904,
		Notes: list.Notes, Warnings: list.Warnings, Tables: cat.Changed,
	}}
	for _, group := range [...]struct {
		words string
		files []string
	}{{"These tables of the plant's are the same as the built-in ones", cat.Unchanged}, {"These files among the plant's tables are not tables, and were not read", cat.Ignored}} {
		if len(group.files) > 0 {
			j.report.Notes = append(j.report.Notes, group.words+": "+strings.Join(group.files, ", ")+".")
		}
	}
	for _, s := range list.Sheets {
		j.report.Sheets = append(j.report.Sheets, describe(s))
	}
	return j, nil
}

func convert[From, To any](from []From, one func(From) To) []To {
	to := make([]To, len(from))
	for i, f := range from {
		to[i] = one(f)
	}
	return to
}

func cellsOf(s *reader.Sheet, i int) (int, []writer.Cell) {
	number, cells := s.Row(i)
	return number, convert(cells, func(c reader.Cell) writer.Cell { return writer.Cell(c) })
}

func describe(s *reader.Sheet) writer.Sheet {
	return writer.Sheet{
		Name: s.Name, Width: s.Width, FirstHeadingRow: s.FirstHeadingRow, LastHeadingRow: s.LastHeadingRow,
		Headings: convert(s.Headings(), func(h reader.Heading) writer.Heading { return writer.Heading(h) }),
		Merges:   convert(s.Merges, func(m reader.Merge) writer.Merge { return writer.Merge(m) }),
		Cells: func(yield func(int, []writer.Cell) bool) {
			for i := 0; i < s.Len() && yield(cellsOf(s, i)); i++ {
			}
		},
	}
}

// solve gives a drive its result. A fault in beltcalc spoils that row alone.
func solve(s *reader.Sheet, d *reader.Drive, solver func(design.Requirement) *design.Result) *writer.Drive {
	solved := &writer.Drive{Sheet: s.Name, Row: d.Row, ID: d.ID, Description: d.Requirement.Description, Fingerprint: d.Fingerprint}
	if err := guarded(func() error {
		solved.Result = solver(d.Requirement)
		return nil
	}); err != nil {
		solved.Result = &design.Result{Status: design.Error, Flags: []design.Flag{{Code: design.Unsupported, Message: fmt.Sprintf("In this row %v.", err)}}}
	}
	d.Cite(solved.Flags)
	return solved
}

const batchRows = 200

// rows designs batches on every core, and hands them on in order.
func (j *job) rows(ctx context.Context, done func(drives int)) writer.Rows {
	return func(yield func([]writer.Row, error) bool) {
		var pending []func() ([]writer.Row, error)
		handOn := func() bool {
			batch, err := pending[0]()
			pending = pending[1:]
			for _, row := range batch {
				if row.Drive != nil {
					done(1)
				}
			}
			return yield(batch, err) && err == nil
		}
		for index, s := range j.list.Sheets {
			for from := 0; from < s.Len(); from += batchRows {
				pending = append(pending, background(ctx, func() ([]writer.Row, error) { return j.batch(index, from), nil }))
				if len(pending) > 2*runtime.GOMAXPROCS(0) && !handOn() {
					return
				}
			}
		}
		for len(pending) > 0 && handOn() {
		}
	}
}

func (j *job) batch(sheet, from int) []writer.Row {
	s := j.list.Sheets[sheet]
	rows := make([]writer.Row, min(batchRows, s.Len()-from))
	for i := range rows {
		rows[i].Sheet = sheet
		rows[i].Number, rows[i].Cells = cellsOf(s, from+i)
		if d := s.Drive(from + i); d != nil {
			rows[i].Drive = solve(s, d, j.designer.Solve)
		}
	}
	return rows
}

// interruptible lets an interrupt end a long write, so that its temporary file is removed.
type interruptible struct {
	ctx context.Context
	io.Writer
}

func (w interruptible) Write(p []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.Writer.Write(p)
}

package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"

	"github.com/urfave/cli/v2"

	"beltcalc/catalogs"
	"beltcalc/design"
	"beltcalc/reader"
	"beltcalc/writer"
)

var formats = map[string]func(io.Writer, *writer.Report, writer.Rows) (*writer.Tally, error){
	".xlsx": writer.Workbook, ".csv": writer.CSV, ".json": writer.JSON,
}

func run(c *cli.Context) error {
	o, err := parseOptions(c)
	if err != nil {
		return err
	}
	out, err := outputPath(c, ".results.xlsx")
	if err != nil {
		return err
	}
	format := formats[extension(out)]
	if out == "-" {
		format = writer.JSON
	} else if format == nil {
		return usage("-o %s must end in .xlsx, .csv or .json, or be - to print JSON", out)
	}
	cat, err := catalogs.Load(o.catalogs)
	if err != nil {
		return err
	}
	// Most of a large run's memory is live to the end; by default as much again would be garbage.
	if info, err := os.Stat(c.Args().First()); err == nil && info.Size() > 3<<20 {
		defer debug.SetGCPercent(debug.SetGCPercent(40))
	}
	bar := startProgress(c.App.ErrWriter, c.Bool("quiet"))
	defer bar.stop()

	since := c.String("since")
	if info, err := os.Stat(out); since == "" && out != "-" && err == nil && info.Size() > 0 {
		since = out
	}
	earlier := background(c.Context, func() ([]reader.Outcome, error) {
		if since == "" {
			return nil, nil
		}
		return reader.ReadEarlier(since, cat, o.read)
	})
	j, err := openJob(c.Context, c.Args().First(), cat, o)
	if err != nil {
		return err
	}
	j.compareWith(since, earlier)

	bar.expect(j.list.Drives)
	var tally *writer.Tally
	write := func(w io.Writer) (err error) {
		tally, err = format(interruptible{c.Context, w}, &j.report, j.rows(c.Context, bar.add))
		return err
	}
	saved := writer.Saved{Path: out}
	if out != "-" {
		saved, err = writer.Save(out, write)
	} else if err = write(c.App.Writer); err != nil {
		err = fmt.Errorf("the results cannot be printed (%w); check where the output is sent", err)
	}
	if bar.stop(); err != nil {
		return err
	}
	tell(c, tally.Brief(), j.report.Warnings, out, saved)
	return o.verdict(func(s design.Status) bool { return tally.Count(s) > 0 })
}

// compareWith takes the earlier results of a file, or else the list's own.
func (j *job) compareWith(path string, read func() ([]reader.Outcome, error)) {
	outcomes, err := read()
	switch {
	case err != nil:
		j.report.Warnings = append(j.report.Warnings, "The earlier results could not be read, so changes since them are not listed: "+oneLine(err)+".")
	case path != "":
		j.report.Since = filepath.Base(path)
	}
	if j.report.Since == "" && len(j.list.Earlier) > 0 {
		outcomes, j.report.Since = j.list.Earlier, "the results in "+j.report.Source
	}
	j.report.Earlier, j.list.Earlier = convert(outcomes, func(o reader.Outcome) writer.Outcome { return writer.Outcome(o) }), nil
}

// tell reports on standard error. What may cost someone their work is said even under --quiet.
func tell(c *cli.Context, brief string, warnings []string, out string, saved writer.Saved) {
	w := c.App.ErrWriter
	if !c.Bool("quiet") {
		_, _ = io.WriteString(w, brief) // nobody to tell
	}
	for _, warning := range warnings {
		say(w, "Warning: %s", warning)
	}
	if saved.Kept != "" {
		say(w, "Warning: %s had been edited, or was not written by beltcalc. It is kept as %s.", out, saved.Kept)
	}
	if saved.Path != out {
		say(w, "Warning: %s could not be replaced; it may be open in Excel. The results are in %s.", out, saved.Path)
	} else if out != "-" && !c.Bool("quiet") {
		say(w, "Wrote %s", out)
	}
}

// verdict is errFailsOn if any status at or above the --fail-on level occurs.
func (o options) verdict(occurs func(design.Status) bool) error {
	for status := design.Error; o.failOn != nil && status >= *o.failOn; status-- {
		if occurs(status) {
			return errFailsOn
		}
	}
	return nil
}

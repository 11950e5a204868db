package main

import (
	"cmp"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/urfave/cli/v2"

	"beltcalc/catalogs"
	"beltcalc/design"
	"beltcalc/reader"
	"beltcalc/writer"
)

// drives visits the list's drives in order.
func (j *job) drives() iter.Seq2[*reader.Sheet, *reader.Drive] {
	return func(yield func(*reader.Sheet, *reader.Drive) bool) {
		for _, s := range j.list.Sheets {
			for i := range s.Len() {
				if d := s.Drive(i); d != nil && !yield(s, d) {
					return
				}
			}
		}
	}
}

func (j *job) working(s *reader.Sheet, d *reader.Drive) writer.Working {
	w := writer.Working{Givens: convert(d.Givens(), func(g reader.Given) writer.Given { return writer.Given(g) })}
	w.Drive = solve(s, d, func(in design.Requirement) (r *design.Result) {
		r, w.Steps = j.designer.Explain(in)
		return r
	})
	return w
}

func sameID(a, b string) bool { return strings.EqualFold(strings.TrimSpace(a), strings.TrimSpace(b)) }

// openFor opens a list that must hold each of the ids.
func openFor(c *cli.Context, o options, ids []string) (*job, error) {
	cat, err := catalogs.Load(o.catalogs)
	if err != nil {
		return nil, err
	}
	j, err := openJob(c.Context, c.Args().First(), cat, o)
	if err != nil || len(ids) == 0 {
		return j, err
	}
	var all []string
	for _, d := range j.drives() {
		all = append(all, d.ID)
	}
	for _, id := range ids {
		if !slices.ContainsFunc(all, func(have string) bool { return sameID(have, id) }) {
			return nil, fmt.Errorf("%s: it has no drive %q; the nearest are %s", c.Args().First(), id, strings.Join(nearest(all, id), ", "))
		}
	}
	return j, nil
}

func nearest(ids []string, id string) []string {
	distance := map[string]int{}
	for _, have := range ids {
		distance[have] = levenshtein.ComputeDistance(strings.ToLower(have), strings.ToLower(id))
	}
	slices.SortFunc(ids, func(a, b string) int { return cmp.Or(distance[a]-distance[b], cmp.Compare(a, b)) })
	ids = slices.Compact(ids)
	return ids[:min(len(ids), 5)]
}

// explain prints every drive with the id, since a tag may stand twice.
func explain(c *cli.Context) error {
	o, err := parseOptions(c)
	if err != nil {
		return err
	}
	id := c.Args().Get(1)
	j, err := openFor(c, o, []string{id})
	if err != nil {
		return err
	}
	gap := ""
	for s, d := range j.drives() {
		if !sameID(d.ID, id) {
			continue
		}
		_, err := io.WriteString(c.App.Writer, gap)
		if gap, err = "\n\n", cmp.Or(err, writer.Explain(c.App.Writer, j.working(s, d))); err != nil {
			return fmt.Errorf("the working cannot be printed (%w); check where the output is sent", err)
		}
	}
	tell(c, "", j.report.Warnings, "-", writer.Saved{Path: "-"})
	return nil
}

func chosenStatuses(c *cli.Context) (statuses []design.Status, err error) {
	for _, words := range c.StringSlice("status") {
		for word := range strings.SplitSeq(words, ",") {
			status, err := choose("status", strings.TrimSpace(word), design.Error, design.Fail, design.Incomplete, design.Warn, design.OK, design.Skipped)
			if err != nil {
				return nil, err
			}
			statuses = append(statuses, *status)
		}
	}
	return statuses, nil
}

func cards(c *cli.Context) error {
	o, optionsErr := parseOptions(c)
	out, outErr := outputPath(c, ".cards.html")
	statuses, statusErr := chosenStatuses(c)
	if err := cmp.Or(optionsErr, outErr, statusErr); err != nil {
		return err
	}
	if e := extension(out); e != ".html" && e != ".htm" {
		return usage("-o %s must end in .html", out)
	}
	ids := c.StringSlice("id")
	j, err := openFor(c, o, ids)
	if err != nil {
		return err
	}
	var chosen []writer.Card
	for s, d := range j.drives() {
		if len(ids) > 0 && !slices.ContainsFunc(ids, func(id string) bool { return sameID(d.ID, id) }) {
			continue
		}
		if solved := solve(s, d, j.designer.Solve); len(statuses) == 0 || slices.Contains(statuses, solved.Status) {
			chosen = append(chosen, writer.Card{Drive: solved, Working: func() writer.Working { return j.working(s, d) }})
		}
	}
	saved, err := writer.Save(out, func(w io.Writer) error { return writer.Cards(interruptible{c.Context, w}, &j.report, chosen) })
	if err != nil {
		return err
	}
	tell(c, fmt.Sprintf("%sCards for %d of %d drives\n", j.report.Reading(), len(chosen), j.list.Drives), j.report.Warnings, out, saved)
	return o.verdict(func(s design.Status) bool {
		return slices.ContainsFunc(chosen, func(card writer.Card) bool { return card.Status == s })
	})
}

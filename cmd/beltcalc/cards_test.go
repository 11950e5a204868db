package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestCardsPrintOnePageADrive(t *testing.T) {
	browser := tool(t, "chromium", "chromium-browser", "google-chrome")
	rows := csvRows(sample("plant.csv"))
	// The fullest card there can be: long words, many flags, and both sketches.
	rows = append(rows, []string{strings.Repeat("W", 300), strings.Repeat("long words ", 99), "", "flat", "900/450", "3000/1500", "9", "230", "2800", "1600", "A-3", "13", "20", "24", "", "", "", ""})
	for _, paper := range []string{"A4", "letter"} {
		dir := t.TempDir()
		page, pdf := filepath.Join(dir, "cards.html"), filepath.Join(dir, "cards.pdf")
		succeed(t, "cards", write(t, "list.csv", csvText(rows, ',')), "-o", page)
		check(t, os.WriteFile(page, []byte(strings.Replace(string(must(os.ReadFile(page))), "@page {", "@page { size: "+paper+";", 1)), 0o666))
		args := []string{"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",
			"--user-data-dir=" + filepath.Join(dir, "profile"), "--print-to-pdf=" + pdf, page}
		if os.Geteuid() == 0 {
			args = append(args, "--no-sandbox") // Chromium will not start as root without it
		}
		if out, err := exec.Command(browser, args...).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, out)
		}
		if pages := len(regexp.MustCompile(`/Type\s*/Page\b`).FindAll(must(os.ReadFile(pdf)), -1)); pages != len(rows)-1 {
			t.Errorf("%d pages of %s for %d drives", pages, paper, len(rows)-1)
		}
	}
}

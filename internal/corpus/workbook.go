package corpus

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"

	"github.com/xuri/excelize/v2"
)

// parseWorkbook reads every visible sheet that holds pairs, or else the hidden ones.
func parseWorkbook(data []byte) (pairs []Pair, err error) {
	// A damaged workbook can make the library index out of range.
	defer func() {
		if r := recover(); r != nil {
			pairs, err = nil, damaged(fmt.Errorf("%v", r))
		}
	}()
	if err := checkArchive(data); err != nil {
		return nil, err
	}
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{
		RawCellValue: true, UnzipSizeLimit: maxFileBytes, UnzipXMLSizeLimit: maxFileBytes,
	})
	if err != nil {
		return nil, damaged(err)
	}
	defer book.Close()
	w := workbook{book: book}
	if pairs, err = w.readSheets(true); errors.Is(err, errNoQueries) {
		return w.readSheets(false)
	}
	return pairs, err
}

func damaged(err error) error {
	return fmt.Errorf("the workbook is damaged or cut short (%w); save it again as xlsx", err)
}

// checkArchive refuses other zip files and zip bombs. archive/zip holds each part to its declared size.
func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(err)
	}
	var size uint64
	isXLSX := false
	for _, f := range archive.File {
		if size += min(f.UncompressedSize64, maxFileBytes+1); size > maxFileBytes {
			return fmt.Errorf("the workbook unpacks to more than the limit of %d MiB; split it", maxFileBytes>>20)
		}
		isXLSX = isXLSX || f.Name == "[Content_Types].xml"
	}
	if !isXLSX {
		return errors.New("the file is a zip archive but no xlsx workbook; save it as xlsx or CSV")
	}
	return nil
}

type workbook struct {
	book       *excelize.File
	rows, gaps int // read so far
}

// readSheets reads the visible or the hidden sheets. If several hold pairs, ids start with the sheet's name.
func (w *workbook) readSheets(visible bool) ([]Pair, error) {
	var names []string
	var sheets [][]Pair
	var unclear error
	for _, name := range w.book.GetSheetList() {
		if shown, err := w.book.GetSheetVisible(name); err != nil || shown != visible {
			continue
		}
		rows, err := w.readRows(name)
		if err != nil {
			return nil, err
		}
		pairs, err := parseTable(rows, false)
		switch {
		case len(pairs) > 0:
			names, sheets = append(names, name), append(sheets, pairs)
		case errors.Is(err, errOneColumn): // notes that quote a query, if another sheet has the pairs
			unclear = cmp.Or(unclear, fmt.Errorf("sheet %q: %w", name, err))
		case err != nil && !errors.Is(err, errNoQueries):
			return nil, fmt.Errorf("sheet %q: %s", name, err.Error())
		}
	}
	switch len(sheets) {
	case 0:
		return nil, cmp.Or(unclear, errNoQueries)
	case 1:
		return sheets[0], nil
	}
	var all []Pair
	for i, pairs := range sheets {
		numberPairs(pairs)
		for _, p := range pairs {
			p.ID = names[i] + "/" + p.ID
			all = append(all, p)
		}
	}
	return all, nil
}

func (w *workbook) readRows(sheet string) ([]row, error) {
	iter, err := w.book.Rows(sheet)
	if err != nil {
		return nil, damaged(err)
	}
	defer iter.Close()
	var rows []row
	for line := 1; iter.Next(); line++ {
		cells, err := iter.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, damaged(err)
		}
		for _, cell := range cells {
			if cell == "" {
				w.gaps++
			}
		}
		if len(cells) == 0 {
			w.gaps++
		}
		if w.gaps > maxGaps {
			return nil, fmt.Errorf("the workbook has more than the limit of %d empty cells before its last ones; delete stray cells far down or right", maxGaps)
		}
		if r := newRow(line, cells); len(r.cells) > 0 {
			if w.rows++; w.rows > maxRecords {
				return nil, errTooManyRecords
			}
			rows = append(rows, r)
		}
	}
	if err := iter.Error(); err != nil {
		return nil, damaged(err)
	}
	return rows, nil
}

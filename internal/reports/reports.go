// Package reports turns a saved campaign into what people and CI servers read: progress on a
// terminal, an HTML page, Markdown bug reports, JUnit, JSON and TCK scenarios.
//
// Queries, values and engine messages stay text in every format, whatever they hold. Start at
// Render for the formats, and at Watch for a running campaign.
package reports

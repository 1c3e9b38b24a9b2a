package org.esimdesk.oversight.statistics;

/** @param records the page that lists what was counted, which is also its path below {@code /api/v1} */
record ReportFigure(String figure, String label, long count, String records) {}

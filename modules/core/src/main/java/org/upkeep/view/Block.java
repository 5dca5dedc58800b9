package org.upkeep.view;

/** One piece of a result. A terminal shows text and tables; a page shows charts too. */
public sealed interface Block permits Text, Warning, Table, Chart {}

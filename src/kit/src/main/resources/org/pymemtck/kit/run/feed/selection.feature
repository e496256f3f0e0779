# Stands for the scenarios that a run has selected. ScenarioFeed supplies them.

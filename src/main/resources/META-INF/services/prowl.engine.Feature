# Features start, and hear the life log, in this order.
prowl.genetics.GeneticsFeature
prowl.features.ZoneFeature
prowl.features.TranslocationFeature
prowl.features.MapFeature
prowl.engine.StartYear
prowl.features.FoundersFeature
prowl.features.AnimalsFeature

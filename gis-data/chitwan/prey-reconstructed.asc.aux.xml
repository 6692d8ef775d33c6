<PAMDataset>
  <Metadata>
    <MDI key="TIFFTAG_IMAGEDESCRIPTION">Chitwan's prey and hills are reconstructed inside its real outline: they are not a survey.</MDI>
  </Metadata>
</PAMDataset>

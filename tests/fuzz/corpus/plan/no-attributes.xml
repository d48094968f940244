<tandem></tandem>

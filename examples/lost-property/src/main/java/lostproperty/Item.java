package lostproperty;

public record Item(long id, String description, String photo) {}

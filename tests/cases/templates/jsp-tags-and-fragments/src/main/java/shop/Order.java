package shop;

public class Order {
    private String note;
    private String state = "open";

    public String getNote() { return note; }
    public void setNote(String note) { this.note = note; }
    public String getState() { return state; }
}

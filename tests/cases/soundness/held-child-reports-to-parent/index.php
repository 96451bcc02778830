<?php
class Dialog
{
    public string $status = 'Ready';
    public string $title = 'Rename';

    public function textBox(): TextBox
    {
        return new TextBox($this);
    }
}
class TextBox
{
    public function __construct(private Dialog $dialog) {}

    public function submit(string $text): void
    {
        $this->dialog->status = "Saved $text";
    }
}

$dialog = new Dialog();
$dialog->textBox()->submit($_POST['text'] ?? '');
echo '<p>' . $dialog->title . '</p>';
echo '<p>' . $dialog->status . '</p>'; // expect: xss

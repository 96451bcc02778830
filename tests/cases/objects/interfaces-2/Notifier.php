<?php
interface Channel
{
    public function send(string $message): void;
}

class ShellChannel implements Channel
{
    public function send(string $message): void
    {
        exec("notify-send $message"); // expect: cmdi
    }
}

class QuotingChannel implements Channel
{
    public function send(string $message): void
    {
        exec('notify-send ' . escapeshellarg($message));
    }
}

class Printer
{
    public function send(string $message): void
    {
        exec("lp $message");
    }
}

class Notifier
{
    public function __construct(private Channel $channel)
    {
    }

    public function notify(string $message): void
    {
        $this->channel->send($message);
    }
}

$channel = isset($_GET['quiet']) ? new QuotingChannel() : new ShellChannel();
(new Notifier($channel))->notify($_GET['message']);
(new Printer())->send('report.pdf');

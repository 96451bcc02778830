<h1><?php echo h($topic); ?></h1>
<p><?php echo $page; ?> <?php echo $this->Html->link($topic, '/notes'); ?></p>
<p><?php echo $topic; // expect: xss ?></p>

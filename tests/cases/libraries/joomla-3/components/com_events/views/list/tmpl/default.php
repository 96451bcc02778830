<p><?php echo $this->task, $this->escape($this->venue); ?></p>
<p><?php echo $this->venue; // expect: xss ?></p>
